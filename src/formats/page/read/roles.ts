import { BLOCKS, CELLS, INLINE, OPAQUE, UNSEEN, VOID } from '../markup/elements';
import type { Tag } from '../markup/tags';

/** What a start tag begins. All but `block` and `tag` reach to the tag at `last`. */
export interface Role {
  role: 'block' | 'tag' | 'unseen' | 'object' | 'loneObject';
  last: number;
}

/** Counts tags in any stretch of the page at no cost. */
function counter(tags: Tag[], weight: (tag: Tag) => number | boolean): (from: number, to: number) => number {
  let sum = 0;
  const sums = tags.map((tag) => (sum += Number(weight(tag))));
  return (from, to) => (sums[to] ?? 0) - (sums[from] ?? 0);
}

export function roleFinder(tags: Tag[]): (index: number) => Role {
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
      const isWhole =
        last > index &&
        !headings(index, last) &&
        !balance(index, last) &&
        (tables(index, last) > 0 || !cells(index, last));
      return isWhole ? { role: 'loneObject', last } : single('unseen');
    }
    // The paragraphs inside an unknown element stay editable.
    return !OPAQUE.has(name) && blocks(index, last) > 0 ? single('block') : { role: 'object', last };
  };
}
