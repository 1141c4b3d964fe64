import { NOISE } from '../noise';
import { itemsIn, removeCustomXml } from '../package/custom-xml';
import { type LooseParts, ownerIn } from '../package/loose-parts';
import type { Package } from '../package/package';
import type { Graft } from './graft';
import { categoryOf } from './losses';
import type { MergeDecisions } from './merge-decisions';

/** A signature holds only for the bytes that were signed, so it is never put back. */
export const SIGNATURES = 'part::origin';

export function restoreCustomXml(graft: Graft, decisions: MergeDecisions): void {
  const { edited, original } = graft;
  for (const [key, item] of itemsIn(edited)) if (decisions.decide(key) !== 'export') removeCustomXml(edited, item);
  const links = original.relationships(original.main);
  for (const [key, item] of itemsIn(original)) {
    const link = links.find(({ target }) => target === item.name);
    if (link && decisions.decide(key) === 'original') graft.link(edited.main, link);
  }
}

type Groups = Map<string, LooseParts>;

function authorsIn(docx: Package, names: string[]): Set<string> {
  const elements = names.flatMap((name) => docx.xml(name)?.descendants() ?? []);
  return new Set(
    elements.flatMap(({ attributes }) =>
      Object.keys(attributes).flatMap((key) => (key.endsWith(':author') ? (attributes[key] ?? []) : [])),
    ),
  );
}

/** The list of people has the addresses of those who commented or tracked a change. It must not outlast their work. */
export function decidePeople({ edited, original }: Graft, decisions: MergeDecisions): void {
  const listed = authorsIn(original, original.related(original.main, 'people'));
  const stories = ['comments', 'header', 'footer', 'footnotes', 'endnotes'].flatMap((kind) =>
    edited.related(edited.main, kind),
  );
  const present = listed.size > 0 ? authorsIn(edited, [edited.main, ...stories]) : listed;
  if ([...listed].some((author) => !present.has(author))) decisions.decide('part:main:people', { kind: 'stale' });
}

/** Frees the names of the former document's parts, which the original's may need. */
export function dropLooseParts({ edited }: Graft, decisions: MergeDecisions, mine: Groups): void {
  for (const [key, { owner, links }] of mine) {
    if (key !== SIGNATURES && decisions.decide(key) === 'export') continue;
    edited.unlink(ownerIn(edited, owner) ?? '', ({ id }) => links.some((link) => link.id === id));
  }
}

/** Gives the keys of those that are gone in part, or have nothing left to belong to. */
export function restoreLooseParts(graft: Graft, decisions: MergeDecisions, mine: Groups, theirs: Groups): string[] {
  const { edited, original } = graft;
  const count = (docx: Package, group: LooseParts | undefined): number =>
    group?.links.reduce((sum, { target }) => sum + 1 + docx.relationships(target).length, 0) ?? Infinity;
  return [...theirs].flatMap(([key, group]) => {
    if (key === SIGNATURES || decisions.mine[key] === decisions.theirs[key]) return [];
    const source = ownerIn(edited, group.owner);
    if (decisions.decide(key) !== 'original')
      return !categoryOf(key) && !NOISE.hasDetail(key) && count(edited, mine.get(key)) < count(original, group)
        ? key
        : [];
    if (source === undefined) return key;
    for (const link of group.links) graft.link(source, link);
    if (categoryOf(key) === 'macros') edited.setContentType(edited.main, original.contentType(original.main));
    return [];
  });
}

/** Parts that no link leads to. */
export function restoreOrphans(graft: Graft, decisions: MergeDecisions): void {
  const { edited, original } = graft;
  const linked = original.reachable();
  for (const name of original.parts.keys()) {
    if (linked.has(name) || /(\.rels|\/)$|^\[trash\]/.test(name) || edited.parts.has(name)) continue;
    if (decisions.decide(`orphan:${name}`, { inOriginal: true, sinceInsertion: 'same' }) === 'original')
      graft.copyOf({ target: name, external: false, kind: '' });
  }
}
