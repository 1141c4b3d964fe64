import { NOISE } from '../noise';
import { removeCustomXml } from '../package/custom-xml';
import { itemsIn } from '../views/details';
import type { Graft } from './graft';
import { type MergeDecisions, categoryOf } from './merge-decisions';
import { linkHasher, type LooseParts, ownerIn } from '../package/loose-parts';

/** A signature holds only for the bytes that were signed, so it is never put back. */
export const SIGNATURES = 'part::origin';

export function restoreCustomXml(graft: Graft, decisions: MergeDecisions): void {
  const { edited, original } = graft;
  for (const [key, item] of itemsIn(edited)) if (decisions.takesOriginal(key)) removeCustomXml(edited, item);
  const links = original.relationships(original.main);
  for (const [key, item] of itemsIn(original)) {
    const link = links.find(({ target }) => target === item.name);
    if (link && decisions.takesOriginal(key)) graft.link(edited.main, link);
  }
}

type Groups = Map<string, LooseParts>;

/** Frees the names of the former document's parts, which the original's may need. */
export function dropLooseParts({ edited }: Graft, decisions: MergeDecisions, mine: Groups): void {
  for (const [key, { owner, links }] of mine) {
    if (key !== SIGNATURES && !decisions.takesOriginal(key)) continue;
    edited.unlink(ownerIn(edited, owner) ?? '', ({ id }) => links.some((link) => link.id === id));
  }
}

export function restoreLooseParts(graft: Graft, decisions: MergeDecisions, mine: Groups, theirs: Groups): void {
  const { edited, original } = graft;
  for (const [key, { owner, links }] of theirs) {
    if (key === SIGNATURES || decisions.mine[key] === decisions.theirs[key]) continue;
    const source = ownerIn(edited, owner);
    const own = mine.get(key)?.links ?? [];
    if (source === undefined) {
      decisions.lost.add(key);
    } else if (decisions.takesOriginal(key)) {
      for (const link of links) graft.link(source, link);
      if (categoryOf(key) === 'macros') edited.setContentType(edited.main, original.contentType(original.main));
    } else if (categoryOf(key) === undefined && !NOISE.hasDetail(key) && own.length > 0) {
      // Changed since the insertion, but from the former document's; or some of several are gone.
      const [ofMine, ofTheirs] = [linkHasher(edited), linkHasher(original)];
      const present = new Set(own.map(ofMine));
      const children = (docx: typeof edited, all: typeof links): number =>
        all.reduce((sum, { target }) => sum + 1 + docx.relationships(target).length, 0);
      const replaced = decisions.origin.wasInserted && decisions.origin.inherited[key] !== decisions.theirs[key];
      const fewer = children(edited, own) < children(original, links);
      if ((replaced || fewer) && links.some((link) => !present.has(ofTheirs(link)))) decisions.lost.add(key);
    }
  }
}

/** Parts that no link leads to. */
export function restoreOrphans(graft: Graft, decisions: MergeDecisions): void {
  const { edited, original } = graft;
  const linked = original.reachable();
  for (const name of original.parts.keys()) {
    if (linked.has(name) || /(\.rels|\/)$|^\[trash\]/.test(name) || edited.parts.has(name)) continue;
    graft.copyOf({ target: name, external: false, kind: '' });
    decisions.notePutBack(`orphan:${name}`);
  }
}
