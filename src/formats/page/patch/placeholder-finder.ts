import { commonEnds } from '../../prose/align';
import { placeholderText } from '../../prose/model';
import type { Range } from '../../text/source-text';

export interface Placeholder {
  id: string;
  label: string;
}

/** Where a paragraph's text has a placeholder, or what is left of one. */
export interface Sighting extends Range, Placeholder {
  /** A `scrap` is too little of a placeholder to say that the editor meant to keep it. */
  state: 'whole' | 'damaged' | 'scrap';
}

const WHOLE = /⟦([^⟦⟧]{0,2000}?) ?#([a-z\d]{6})⟧/g;
/** Within text whose whole placeholders are blanked out. */
const REMAINS = /⟦[^⟦⟧\0]{0,400}⟧?|[^⟦⟧\0]{0,400}(?:⟧|#[a-z\d]{6})/g;
/** Fewer characters of a placeholder that is still there elsewhere are taken for typed text. */
const MIN_SCRAP = 4;

export function idsIn(text: string): string[] {
  return text.includes('⟦') ? Array.from(text.matchAll(WHOLE), ([, , id = '']) => id) : [];
}

export function mayHoldPlaceholder(text: string): boolean {
  return /[⟦⟧]|#[a-z\d]{6}/.test(text);
}

/** The stretch of `piece` that is this placeholder's, and how many characters show it. */
function overlapWith(piece: string, placeholder: Placeholder): Range & { size: number } {
  const whole = placeholderText(placeholder);
  const [opens, closes, idAt] = [piece.startsWith('⟦'), piece.endsWith('⟧'), piece.lastIndexOf(`#${placeholder.id}`)];
  const reversed = (text: string): string => text.split('').reverse().join('');
  const sharedEnd = (a: string, b: string): number => commonEnds(reversed(a), reversed(b))[0];
  if (idAt >= 0) {
    const start = opens ? 0 : idAt - sharedEnd(piece.slice(0, idAt), whole.slice(0, -8));
    return { start, end: idAt + 7 + Number(piece[idAt + 7] === '⟧'), size: whole.length };
  }
  const [head, tail] = opens ? commonEnds(piece, whole) : [0, closes ? sharedEnd(piece, whole) : 0];
  if (opens && closes && 2 * (head + tail) >= whole.length) return { start: 0, end: piece.length, size: head + tail };
  return opens ? { start: 0, end: head, size: head } : { start: piece.length - tail, end: piece.length, size: tail };
}

export interface PagePlaceholders {
  /** Asked only where one is damaged. */
  all: () => Placeholder[];
  /** Whether the document has fewer of it than the page. */
  isMissing: (id: string) => boolean;
  /** Whether the page has these characters as its own text. */
  isPageText: (text: string) => boolean;
}

/** Placeholders are known by their text alone. One that lost some of it is recognised by the rest, so that none is published. */
export function findPlaceholders(text: string, { all, isMissing, isPageText }: PagePlaceholders): Sighting[] {
  const found: Sighting[] = [];
  const rest = text.replace(WHOLE, (whole, label: string, id: string, start: number) => {
    if (!isPageText(whole)) found.push({ start, end: start + whole.length, id, label, state: 'whole' });
    return '\0'.repeat(whole.length);
  });
  for (const { 0: piece, index } of mayHoldPlaceholder(rest) ? rest.matchAll(REMAINS) : []) {
    const [best] = all()
      .map((placeholder) => ({ ...placeholder, ...overlapWith(piece, placeholder) }))
      .filter(({ id, size }) => size >= (isMissing(id) ? 1 : MIN_SCRAP))
      .sort((a, b) => b.size - a.size || Number(isMissing(b.id)) - Number(isMissing(a.id)));
    if (!best || isPageText(piece.slice(best.start, best.end))) continue;
    const state = 2 * best.size >= placeholderText(best).length ? 'damaged' : 'scrap';
    const label = piece.slice(best.start, best.end).replace(/^⟦| ?#[a-z\d]{0,6}⟧?$|⟧$/g, '');
    found.push({ start: index + best.start, end: index + best.end, id: best.id, label, state });
  }
  return found;
}
