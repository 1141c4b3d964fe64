import { BLOCKS, CELLS, INLINE, OPAQUE, UNSEEN, VOID } from '../markup/elements';
import type { BookmarkVersion } from '../markup/server-code';
import type { Tag } from '../markup/tags';

/** What a start tag begins. All but `block` and `tag` reach to the tag at `last`. */
export interface Role {
  role: 'block' | 'tag' | 'unseen' | 'object' | 'loneObject';
  last: number;
}

/** Counts tags in any stretch of the page at no cost. */
function counter(
  tags: Tag[],
  weight: (tag: Tag, index: number) => number | boolean,
): (from: number, to: number) => number {
  let sum = 0;
  let sums: number[] | undefined;
  return (from, to) => {
    sums ??= tags.map((tag, index) => (sum += Number(weight(tag, index))));
    return (sums[to] ?? 0) - (sums[from] ?? 0);
  };
}

/** More letters than a form's labels have. */
const ARTICLE_LETTERS = 120;

export function roleFinder(tags: Tag[], masked: string, version: BookmarkVersion): (index: number) => Role {
  const letters = counter(tags, ({ start }, index) => {
    const before = tags[index - 1];
    const isProse =
      before?.kind !== 'open' || !/^(option|textarea|script|style|title|label|button|legend)$/.test(before.name);
    return isProse && masked.slice(before?.end ?? 0, start).replace(/\P{L}+/gu, '').length;
  });
  const paragraphs = counter(tags, ({ name }) => /^(p|li|pre|blockquote)$/.test(name));
  const holdsArticle = (from: number, to: number): boolean =>
    headings(from, to) > 0 ||
    letters(from, to) >= ARTICLE_LETTERS ||
    (blocks(from, to) > 0 &&
      2 * letters(from, to) > letters(0, tags.length - 1) &&
      (paragraphs(from, to) > 0 || letters(from, to) > 20));
  const blocks = counter(tags, ({ name }) => BLOCKS.has(name));
  const headings = counter(tags, ({ name }) => /^(h\d|body)$/.test(name));
  const cells = counter(tags, ({ name }) => CELLS.has(name) || name === 'tr');
  const tables = counter(tags, ({ name }) => name === 'table');
  const balance = counter(tags, ({ name, kind }) =>
    name === 'table' || name === 'div' ? (kind === 'open' ? 1 : -1) : 0,
  );

  return (index) => {
    const { name = '', kind, partner } = tags[index] ?? {};
    const single = (role: Role['role']): Role => ({ role, last: index });
    const last = partner === undefined || VOID.has(name) ? index : partner;
    if (kind !== 'open') return single('unseen');
    if (BLOCKS.has(name)) return single('block');
    // Old Word pages wrap plain text in these.
    if (INLINE.has(name) || name === 'br' || /^(o|st\d):/.test(name)) return single('tag');
    if (UNSEEN.has(name)) return { role: 'unseen', last };
    if (name === 'hr') return single('loneObject');
    if (name === 'form') {
      // A form around the whole page, or one that straddles its cells, is layout.
      const isWhole = last > index && !balance(index, last) && (tables(index, last) > 0 || !cells(index, last));
      if (!isWhole || (version === 1 && headings(index, last) > 0)) return single('unseen');
      return version > 1 && holdsArticle(index, last) ? single('block') : { role: 'loneObject', last };
    }
    // The paragraphs inside an unknown element stay editable.
    return !OPAQUE.has(name) && blocks(index, last) > 0 ? single('block') : { role: 'object', last };
  };
}
