import type { XmlElement } from '../../../../xml/element';
import { wordAttribute } from '../../package/canonical';
import type { Listing, Numerals } from '../../../prose/model';

const NUMERALS: Partial<Record<string, Numerals>> = {
  lowerLetter: 'a',
  upperLetter: 'A',
  lowerRoman: 'i',
  upperRoman: 'I',
};

function numberOf(element: XmlElement | undefined): number | undefined {
  const value = parseInt(wordAttribute(element) ?? '');
  return Number.isNaN(value) ? undefined : value;
}

function atLevel(elements: XmlElement[] | undefined, level: number): XmlElement | undefined {
  return elements?.find((element) => Number(wordAttribute(element, 'ilvl')) === level);
}

/** Counts list items as Word does: lists of one definition count on from each other, unless one says to start again. */
export class ListCounter {
  private readonly lists: Map<string | undefined, XmlElement>;
  private readonly definitions: Map<string | undefined, XmlElement>;
  private readonly counts = new Map<XmlElement | undefined, (number | undefined)[]>();
  private readonly restarted = new Set<XmlElement>();

  constructor(numbering: XmlElement | undefined) {
    const by = (name: string, key: string): Map<string | undefined, XmlElement> =>
      new Map(numbering?.elements(name).map((element) => [wordAttribute(element, key), element]));
    this.lists = by('num', 'numId');
    this.definitions = by('abstractNum', 'abstractNumId');
  }

  private definitionOf(list: XmlElement | undefined): XmlElement | undefined {
    const own = this.definitions.get(wordAttribute(list?.element('abstractNumId')));
    const style = wordAttribute(own?.element('numStyleLink'));
    return (
      (style && [...this.definitions.values()].find((other) => wordAttribute(other.element('styleLink')) === style)) ||
      own
    );
  }

  /** Counts one paragraph. Undefined if it shows no bullet or number. */
  next(id: string | undefined, wantedLevel: number): Listing | undefined {
    if (!Number(id)) return undefined;
    const level = Math.min(Math.max(wantedLevel || 0, 0), 8);
    const list = this.lists.get(id);
    const definition = this.definitionOf(list);
    const override = atLevel(list?.elements('lvlOverride'), level);
    const formOf = (at: number): XmlElement | undefined =>
      atLevel(list?.elements('lvlOverride'), at)?.element('lvl') ?? atLevel(definition?.elements('lvl'), at);
    const startOf = (at: number): number => numberOf(formOf(at)?.element('start')) ?? 1;
    const format = wordAttribute(formOf(level)?.descendants('numFmt').at(-1));

    const counts = this.counts.get(definition) ?? [];
    this.counts.set(definition, counts);
    const restart = numberOf(override?.element('startOverride'));
    const restarts = override && restart !== undefined && !this.restarted.has(override);
    if (restarts) this.restarted.add(override);
    const previous = restarts ? undefined : counts[level];
    const number = previous === undefined ? (restart ?? startOf(level)) : previous + 1;
    counts[level] = number;
    for (let outer = 0; outer < level; outer++) counts[outer] ??= startOf(outer);
    for (let inner = level + 1; inner < counts.length; inner++)
      if (level < (numberOf(formOf(inner)?.element('lvlRestart')) ?? inner)) counts[inner] = undefined;

    if (format === 'none') return undefined;
    if (format === undefined || format === 'bullet') return { level, ordered: false, id: Number(id) };
    return { level, ordered: true, id: Number(id), number, numerals: NUMERALS[format] ?? '1' };
  }
}
