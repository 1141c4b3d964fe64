import { hashOf } from '../../hash';
import { canonical } from './canonical';
import { ENTRY_PARTS } from './entries';
import type { Package, Relationship } from './package';
import { linkIdsIn } from './tree';

const MAX_DEPTH = 20;
/** Accounted for in other ways. A diagram's drawing belongs to the text, although the text doesn't refer to it. */
const NOT_LOOSE = /^(officeDocument|customXml|numbering|footnotes|endnotes|comments\w*|diagramDrawing)$/;
const OWNERS = ['settings', 'styles', 'numbering', 'fontTable', 'footnotes', 'endnotes', 'comments'];

/** The links of one type from one part that nothing in its XML refers to. We need not know what they are. */
export interface LooseParts {
  /** The kind of the part that has the links. */
  owner: string;
  links: Relationship[];
}

export function ownerIn(docx: Package, owner: string): string | undefined {
  return owner === '' ? '' : owner === 'main' ? docx.main : docx.related(docx.main, owner)[0];
}

export function looseParts(docx: Package): Map<string, LooseParts> {
  const groups = new Map<string, LooseParts>();
  for (const owner of ['', 'main', ...OWNERS]) {
    const source = ownerIn(docx, owner);
    if (source === undefined) continue;
    for (const link of docx.relationships(source)) {
      if (NOT_LOOSE.test(link.kind) || ENTRY_PARTS.some(({ kind }) => kind.test(link.kind))) continue;
      if ((!link.external && !docx.parts.has(link.target)) || linkIdsIn(docx.xml(source)).has(link.id)) continue;
      const key = `part:${owner}:${link.kind}`;
      groups.set(key, { owner, links: [...(groups.get(key)?.links ?? []), link] });
    }
  }
  return groups;
}

/** Tells what a link leads to by its content and that of its children, whatever their names. */
export function linkHasher(docx: Package): (link: Relationship) => string {
  const known = new Map([[docx.main, 'main']]);
  function ofLink({ target, external, kind }: Relationship, depth = 0): string {
    if (external || depth > MAX_DEPTH) return target;
    if (!known.has(target)) {
      known.set(target, 'cycle');
      const children = new Map(docx.relationships(target).map((link) => [link.id, ofLink(link, depth + 1)]));
      const root = target.endsWith('.xml') ? docx.xml(target) : undefined;
      // Where a task pane is docked is not worth keeping apart.
      const own = kind === 'webextensiontaskpanes' ? '' : root && canonical(root, (id) => children.get(id) ?? '');
      known.set(target, hashOf(hashOf(own ?? docx.parts.get(target) ?? '') + [...children.values()].sort().join()));
    }
    return known.get(target) ?? '';
  }
  return (link) => ofLink(link);
}
