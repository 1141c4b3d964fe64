import { groupBy } from '../prose/align';
import { type Piece, SourceText } from '../text/source-text';
import { maskServerCode } from './markup/server-code';
import { attributeOf, readTags, type Tag, withAttributes } from './markup/tags';
import { decodePage } from './read/decode-page';

/** Pairs of addresses: what one becomes. */
export type Renames = [from: string, to: string][];

const ADDRESSES = ['href', 'src', 'background', 'action', 'data', 'usemap', 'longdesc'];

interface Reference {
  tag: Tag;
  name: string;
  address: string;
}

function referencesIn(source: SourceText): Reference[] {
  const tags = readTags(maskServerCode(source.text));
  const afterHead = tags.findIndex(
    ({ name, kind }) => (name === 'body' && kind === 'open') || (name === 'head' && kind === 'close'),
  );
  return tags.slice(Math.max(afterHead, 0)).flatMap((tag) =>
    ADDRESSES.flatMap((name) => {
      const address = attributeOf(source, tag, name);
      return address === undefined ? [] : [{ tag, name, address }];
    }),
  );
}

/** The addresses in a page's body that the server has updated for editing. The head that it merges in is left aside. */
export function updatedReferences(stored: Uint8Array, forEditing: Uint8Array): Renames {
  const [before = [], after = []] = [stored, forEditing].map((bytes) => referencesIn(decodePage(bytes)));
  const keys = (references: Reference[]): string[] => references.map(({ tag, name }) => `${tag.name} ${name}`);
  // With other references in between, pairing them would be a guess.
  if (keys(before).join() !== keys(after).join()) return [];
  const pairs = before.map(({ address }, index): Renames[number] => [address, after[index]?.address ?? address]);
  return [...new Map(pairs.filter(([from, to]) => from !== to))];
}

/** The page with these addresses in its body replaced, and all its other bytes. */
export function withReferences(page: Uint8Array, renames: Renames): Uint8Array {
  if (renames.length === 0) return page;
  const source = decodePage(page);
  const wanted = new Map(renames);
  const pieces: Piece[] = [];
  let copied = 0;
  for (const [tag, references] of groupBy(
    referencesIn(source).filter(({ address }) => wanted.has(address)),
    (found) => found.tag,
  )) {
    const changes = Object.fromEntries(references.map(({ name, address }) => [name, wanted.get(address)]));
    pieces.push({ start: copied, end: tag.start }, ...withAttributes(source, tag, changes));
    copied = tag.end;
  }
  return source.assemble([...pieces, { start: copied, end: source.text.length }]);
}
