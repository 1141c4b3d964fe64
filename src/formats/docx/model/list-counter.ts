import type { XmlElement } from '../../../xml/element';
import { isOn, wordAttribute } from '../package/canonical';
import { levelOf, type List, overrideOf } from './lists';
import { numeral } from './numerals';
import { shownIn } from './symbols';

export interface ListItem {
  id: number;
  /** From 0. */
  level: number;
  /** Word's name, such as `bullet` or `lowerRoman`. Undefined if the list is not defined. */
  format: string | undefined;
  number: number;
  /** The number or bullet as it shows, such as `2.a)`. */
  label: string;
  /** The `lvl` that defines it. */
  definition: XmlElement | undefined;
}

function numberOf(element: XmlElement | undefined): number | undefined {
  const value = parseInt(wordAttribute(element) ?? '');
  return Number.isNaN(value) ? undefined : value;
}

function formatOf(level: XmlElement | undefined): string | undefined {
  return wordAttribute(level?.descendants('numFmt').at(-1));
}

/** Counts list items as Word does: lists of one definition count on from each other, unless one says to start again. */
export class ListCounter {
  private readonly counts = new Map<XmlElement | undefined, (number | undefined)[]>();
  private readonly restarted = new Set<XmlElement>();

  constructor(private readonly lists: Map<string, List>) {}

  /** Counts one paragraph. Undefined if it is in no list. */
  next(id: string, wantedLevel: number): ListItem | undefined {
    if (!Number(id)) return undefined;
    const level = Math.min(Math.max(wantedLevel || 0, 0), 8);
    const list = this.lists.get(id);
    const formOf = (at: number): XmlElement | undefined =>
      list && levelOf({ instance: list.instance, definition: list.linked }, String(at));
    const startOf = (at: number): number => numberOf(formOf(at)?.element('start')) ?? 1;

    const counts = this.counts.get(list?.linked) ?? [];
    this.counts.set(list?.linked, counts);
    const override = list && overrideOf(list, String(level));
    const restart = numberOf(override?.element('startOverride'));
    const restarts = override && restart !== undefined && !this.restarted.has(override);
    if (restarts) this.restarted.add(override);
    const previous = restarts ? undefined : counts[level];
    const number = previous === undefined ? (restart ?? startOf(level)) : previous + 1;
    counts[level] = number;
    for (let outer = 0; outer < level; outer++) counts[outer] ??= startOf(outer);
    for (let inner = level + 1; inner < counts.length; inner++)
      if (level < (numberOf(formOf(inner)?.element('lvlRestart')) ?? inner)) counts[inner] = undefined;

    const definition = formOf(level);
    const format = formatOf(definition);
    const pattern = wordAttribute(definition?.element('lvlText')) ?? '';
    const label =
      format === 'bullet'
        ? shownIn(wordAttribute(definition?.element('rPr')?.element('rFonts'), 'ascii'), pattern)
        : pattern.replace(/%([1-9])/g, (_, digit: string) => {
            const at = Number(digit) - 1;
            return numeral(
              counts[at] ?? startOf(at),
              isOn(definition?.element('isLgl')) ? 'decimal' : formatOf(formOf(at)),
            );
          });
    return { id: Number(id), level, format, number, label, definition };
  }
}
