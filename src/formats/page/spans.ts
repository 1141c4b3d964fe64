import { OBJECT, type Shape, type Span } from '../prose/model';
import { linkKey } from './markup/links';

/** Marks that Word can't show apart from a paragraph's or a link's own look, and so can't be changed there. */
export function impliedTextStyles({ style, isTableHeading }: Shape, link: string | undefined): string {
  return (
    (style.startsWith('h') || isTableHeading ? 'b' : '') +
    (style === 'pre' ? 'c' : '') +
    (link === undefined ? '' : 'u')
  );
}

export function visibleTextStyles({ text, textStyles, link }: Span, shape: Shape): string {
  if (!textStyles || text === OBJECT || text === '\n') return '';
  const implied = impliedTextStyles(shape, link);
  return implied
    ? Array.from(textStyles)
        .filter((textStyle) => !implied.includes(textStyle))
        .join('')
    : textStyles;
}

/** Takes the text from spaces that a browser would not show. Each stretch of white space must be a span of one space. */
export function collapseSpaces(spans: Span[]): void {
  let previous: Span | undefined;
  const dropSpace = (): void => {
    if (previous?.text === ' ') previous.text = '';
  };
  for (const span of spans) {
    if (span.text === ' ' && (!previous || previous.text === ' ' || previous.text === '\n')) span.text = '';
    if (span.text === '\n') dropSpace();
    if (span.text) previous = span;
  }
  dropSpace();
}

/** Equal for the same text with the same formatting, wherever the spans are cut. */
export function signatureOf(spans: Span[]): string {
  let signature = '';
  let last: Span | undefined;
  let form = '';
  for (const span of spans) {
    if (!span.text) continue;
    const next =
      last?.textStyles === span.textStyles && last.link === span.link
        ? form
        : `${span.textStyles}\x01${linkKey(span.link) ?? '\x01'}`;
    signature += (next === form ? '' : `\0${next}\0`) + span.text + (span.object?.id ?? '');
    [last, form] = [span, next];
  }
  return signature;
}

/** Neighbours with the same formatting as one span. */
export function joinedSpans(pieces: Span[]): Span[] {
  const spans: Span[] = [];
  for (const { text, textStyles, link, object, isHidden } of pieces) {
    const last = spans.at(-1);
    const isAlike = last?.textStyles === textStyles && last.link === link && last.isHidden === isHidden;
    if (isAlike && !last.object && !object) last.text += text;
    else if (text) spans.push({ text, textStyles, link, object, isHidden });
  }
  return spans;
}
