import { groupBy } from '../../prose/align';
import { openingOf } from '../markup/lists';
import { CODE_START } from '../markup/server-code';
import { withAttributes } from '../markup/tags';
import { type Atom, newElement, type Page, type PageParagraph, type Path, type Wrapper } from '../model';
import { hiddenFinder } from '../read/appearance';

/** What makes an element that one element, and not how it looks. */
const OWN_ATTRIBUTES = /^(id|name|value|colspan|rowspan|headers|title|on\w+)$/;

/** A new element that looks like this one. Attributes with server-side code stay behind, or the code would run twice. */
export function lookalike(
  { source, masked }: Page,
  model: Wrapper,
  more: Record<string, string | undefined> = {},
): Wrapper {
  const { name, tag, textStyle, isSection } = model;
  const hasCode = (start: number, end: number): boolean => masked.slice(start, end).includes(CODE_START);
  const dropped = Object.entries(tag?.attributes ?? {}).filter(
    ([key, place]) => OWN_ATTRIBUTES.test(key) || hasCode(place?.startOffset ?? 0, place?.endOffset ?? 0),
  );
  const changes = { ...Object.fromEntries(dropped.map(([key]) => [key, undefined])), ...more };
  const added = Object.entries(more).map(([key, value]) => (value === undefined ? '' : ` ${key}="${value}"`));
  if (!tag) return { ...newElement(name, added.join('')), textStyle };
  const open = withAttributes(source, tag.selfClosing && name !== 'col' ? { ...tag, end: tag.end - 2 } : tag, changes);
  // Old pages part their paragraphs with `<p/>`.
  if (tag.selfClosing && name !== 'col') open.push('>');
  return { name, textStyle, isSection, open, close: [`</${name}>`] };
}

/** Equal for elements that look the same. */
export function lookKey(page: Page, element: Wrapper): string {
  return openingOf(page.source, lookalike(page, element))
    .toLowerCase()
    .replace(/\s+|["']/g, '');
}

/** The inline elements that most of a paragraph's text stands in. */
export function inlineLookOf(page: Page, { atoms }: PageParagraph): Path {
  const words = atoms.filter(({ text, object }) => text.trim() && !object);
  const lengthOf = (some: Atom[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const lookOf = ({ path }: Atom): Path => path.filter(({ name }) => name !== 'a');
  const covered = groupBy(
    words.flatMap((atom) => lookOf(atom).map((element) => ({ atom, element }))),
    ({ element }) => openingOf(page.source, element),
  );
  const isCommon = (element: Wrapper): boolean =>
    lengthOf([...new Set(covered.get(openingOf(page.source, element))?.map(({ atom }) => atom))]) >
    0.7 * lengthOf(words);
  const longest = words.toSorted((a, b) => b.text.length - a.text.length).find((atom) => lookOf(atom).some(isCommon));
  return longest ? lookOf(longest).filter(isCommon) : [];
}

/** The part of a paragraph's look that a new one takes: its font, but no markup that is there for those very words. */
export function sharedLookOf(page: Page, model: PageParagraph): Path {
  const { source } = page;
  const isHidden = hiddenFinder(source);
  return inlineLookOf(page, model).filter((element) => {
    if (element.name !== 'span') return element.textStyle !== undefined || /^(font|small|big)$/.test(element.name);
    const opening = openingOf(source, element);
    const isUsual = source.text.indexOf(opening) !== source.text.lastIndexOf(opening) || /font-family/i.test(opening);
    return isUsual && !isHidden(element);
  });
}
