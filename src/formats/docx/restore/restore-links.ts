import { percentDecoded } from '../../address';
import type { Package, Relationship } from '../package/package';

const isLink = ({ kind, external }: Relationship): boolean => kind === 'hyperlink' && external;

/** Word is reported to decode an inserted link's address, and to drop an empty fragment. This undoes both. */
export function restoreLinkSpellings(edited: Package, original: Package): void {
  const links = [...original.parts.keys()].flatMap((part) => original.relationships(part).filter(isLink));
  const originals = new Map<string, Set<string>>();
  for (const { target } of links)
    for (const form of [target, target.replace(/#$/, '')].flatMap((each) => [each, percentDecoded(each)]))
      originals.set(form, (originals.get(form) ?? new Set<string>()).add(target));
  const restored = (link: Relationship): Relationship => {
    // Where two addresses have become one, nobody can tell which this was.
    const [target, other] = (isLink(link) && originals.get(link.target)) || [];
    return target === undefined || other !== undefined || target === link.target ? link : { ...link, target };
  };
  for (const part of [...edited.parts.keys()]) {
    const own = edited.relationships(part);
    if (own.some((link) => restored(link) !== link)) edited.setRelationships(part, own.map(restored));
  }
}
