import type { Range } from '../../text/source-text';

/** In masked text, server code is this character, then the next for as long as it lasts. */
export const CODE_START = '\x01';
export const CODE_REST = '\x02';

export const WCM_TAG = String.raw`\{[A-Z][A-Z\d_]{2,}[^{}]{0,300}\}`;
/** Code that readers never see, so it gets no placeholder. */
export const SILENT_CODE = /^<(%@|%--|\?xml)/;

/** An expression may hold quotes and brackets, but does not reach across the end of a tag, a comment or an element. */
const INSIDE = String.raw`(?!</|<\w+ ?/?>|-->|["']>)[^{}]`;
export const EXPRESSION = String.raw`[$#]\{(?:${INSIDE}|\{(?:${INSIDE}){0,200}\}){1,400}\}|\{\{\{?(?:${INSIDE}){1,400}\}\}\}?|\{%(?:${INSIDE}){1,400}%\}`;

const FIRST_STARTS = /<[%?]/g;
const STARTS = new RegExp(`<%--|<[%?]|${EXPRESSION}`, 'g');
/** PHP needs no end at the end of a file. */
const RUNS_OUT = { 1: undefined, 2: /^<\?(php\b|=)/i, 3: /^<\?(php\b|=|\s)/i };
const CLOSERS: Partial<Record<string, string>> = { '<%--': '--%>', '<%': '%>', '<?': '?>' };

/** How a page is shown in Word. A document is read against the page as its own version showed it. */
export type BookmarkVersion = 1 | 2 | 3;
export const LATEST_VERSION = 3;

export function masking(length: number): string {
  return CODE_START + CODE_REST.repeat(length - 1);
}

/** Hides server-side code from the tokenizer, which would read its quotes and brackets as markup. Offsets stay. */
export function maskServerCode(text: string, version: BookmarkVersion = LATEST_VERSION): string {
  let masked = '';
  const unclosed = new Set<string>();
  for (const { 0: start, index } of text.matchAll(version > 1 ? STARTS : FIRST_STARTS)) {
    // Old Word pages have <?xml:namespace … />, which only its bracket ends.
    if (index < masked.length || text.startsWith('<?xml:', index)) continue;
    const closer = CLOSERS[start] ?? '';
    const found = unclosed.has(closer) ? -1 : text.indexOf(closer, index + start.length);
    if (found < 0) unclosed.add(closer);
    const runsOut = RUNS_OUT[version]?.test(text.slice(index, index + 6));
    const end = found >= 0 ? found + closer.length : runsOut ? text.length : undefined;
    if (end) masked += text.slice(masked.length, index) + masking(end - index);
  }
  return masked + text.slice(masked.length);
}

/** Where a masked text has server-side code. */
export function codeIn(masked: string): Range[] {
  return Array.from(masked.matchAll(new RegExp(`${CODE_START}${CODE_REST}*`, 'g')), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
}
