import type { Piece, SourceText } from '../../text/source-text';
import { countingOf, type ListEntry, numberIn, numeralsIn, openingOf, orderedLists } from '../markup/lists';
import { withAttributes } from '../markup/tags';
import type { Item, Wrapper } from '../model';

function withAttribute(opening: string, name: string, value: string): string {
  const existing = new RegExp(String.raw`\s${name}\s*=\s*("[^"]*"|'[^']*'|[^\s>]*)`, 'i');
  const attribute = ` ${name}="${value}"`;
  return existing.test(opening) ? opening.replace(existing, attribute) : opening.replace(/\s*>$/, `${attribute}>`);
}

function changedOpening(source: SourceText, element: Wrapper, changes: Record<string, string>): Piece[] {
  if (element.tag) return withAttributes(source, element.tag, changes);
  return [
    Object.entries(changes).reduce((tag, [name, value]) => withAttribute(tag, name, value), openingOf(source, element)),
  ];
}

/** Sets `start`, `value` and `type` wherever a browser would show another number than the document does. */
export function renumber(source: SourceText, items: Item[]): Item[] {
  const changed = new Map<Item, Map<Wrapper, Record<string, string>>>();
  const set = ({ opener, element }: ListEntry, name: string, value: string | number): void => {
    const elements = changed.get(opener) ?? new Map<Wrapper, Record<string, string>>();
    changed.set(opener, elements.set(element, { ...elements.get(element), [name]: String(value) }));
  };
  for (const list of orderedLists(items)) {
    const opening = openingOf(source, list.element);
    const { start, step } = countingOf(opening, list.entries.length);
    let number = start - step;
    let numerals = numeralsIn(opening) ?? '1';
    list.entries.forEach((entry, index) => {
      const own = openingOf(source, entry.element);
      const [stated, ownNumerals] = [numberIn(own, 'value'), numeralsIn(own)];
      const wanted = entry.text?.list;
      number = stated ?? number + step;
      if (wanted?.number === undefined || number < 0) return;
      const startsList = index === 0 && stated === undefined;
      if (wanted.number !== number) set(startsList ? list : entry, startsList ? 'start' : 'value', wanted.number);
      number = wanted.number;
      const wantedNumerals = wanted.numerals ?? '1';
      if (wantedNumerals === (ownNumerals ?? numerals)) return;
      const setsList = index === 0 && !ownNumerals;
      set(setsList ? list : entry, 'type', wantedNumerals);
      if (setsList) numerals = wantedNumerals;
    });
  }
  return items.map((item) => {
    const elements = changed.get(item);
    if (!elements) return item;
    const openings = [...elements].map(
      ([element, changes]) => [element, changedOpening(source, element, changes)] as const,
    );
    return { ...item, openings: new Map(openings) };
  });
}
