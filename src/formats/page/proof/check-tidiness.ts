import type { Finding } from '../../prose/model';
import { BLOCKS, CELLS, INLINE, LEAVES, LISTS } from '../markup/elements';
import { CODE_START } from '../markup/server-code';
import type { Provenance } from './provenance';
import { attribute, type TreeElement, type TreeNode } from './tree';

/** A page as a browser builds it, and its source with the server-side code masked. */
export interface Built {
  tree: TreeNode[];
  masked: string;
}

interface Untidy {
  /** For each id, where its elements start. */
  ids: Map<string, Set<number>>;
  /** By where they start. A browser repeats an unclosed element, which is empty only if it is so each time. */
  empty: Map<number, string | undefined>;
  misplaced: Set<string>;
}

function isMisplaced(name: string, parent: string): boolean {
  if (name === 'li') return !LISTS.has(parent) && (BLOCKS.has(parent) || INLINE.has(parent));
  if (name === 'dt' || name === 'dd') return !/^(dl|div)$/.test(parent) && BLOCKS.has(parent);
  if (LISTS.has(parent)) return !LISTS.has(name) && (BLOCKS.has(name) || INLINE.has(name));
  // On old pages a table doesn't end an open paragraph.
  return BLOCKS.has(name) && LEAVES.has(parent) && parent !== 'p';
}

function isEmpty(element: TreeElement, masked: string): boolean {
  const { tagName: name, attrs, childNodes, sourceCodeLocation: place } = element;
  // A browser makes empty ones of its own when it mends crossed tags.
  const follows = masked.slice(place?.endOffset, (place?.endOffset ?? 0) + 200);
  if (INLINE.has(name) && !follows.trimStart().toLowerCase().startsWith(`</${name}`)) return false;
  const mayBe = CELLS.has(name) || /^(html|body)$/.test(name) || !(INLINE.has(name) || BLOCKS.has(name));
  const isAddressed = attrs.some((one) => /^(id|name)$/.test(one.name) || one.value.includes(CODE_START));
  return !mayBe && !isAddressed && childNodes.every((child) => 'value' in child && !/[^ \t\r\n]/.test(child.value));
}

function untidyIn({ tree, masked }: Built): Untidy {
  const found: Untidy = { ids: new Map(), empty: new Map(), misplaced: new Set() };
  const visit = (node: TreeNode, parent: string): void => {
    if (!('tagName' in node)) return;
    const start = node.sourceCodeLocation?.startOffset;
    if (start !== undefined) {
      const id = attribute(node, 'id');
      if (id) found.ids.set(id, (found.ids.get(id) ?? new Set<number>()).add(start));
      const wasFilled = found.empty.has(start) && !found.empty.get(start);
      found.empty.set(
        start,
        !wasFilled && node.childNodes.length <= 1 && isEmpty(node, masked) ? node.tagName : undefined,
      );
      if (isMisplaced(node.tagName, parent)) found.misplaced.add(`<${parent}><${node.tagName}>`);
    }
    for (const child of node.childNodes) visit(child, node.tagName);
  };
  for (const node of tree) visit(node, '');
  return found;
}

/** The patch adds nothing that a webmaster would have to clear away. */
export function checkTidiness(before: Built, after: Built, provenance: Provenance): Finding[] {
  const [was, is] = [untidyIn(before), untidyIn(after)];
  const doubled = [...is.ids].filter(([id, { size }]) => size > Math.max(was.ids.get(id)?.size ?? 0, 1));
  const emptied = [...is.empty].filter(([start, name]) => {
    const from = name && provenance.originOf(start);
    return name && (typeof from !== 'number' || !was.empty.get(from));
  });
  // A browser passes over a second one, so the tree doesn't show it.
  const countOf = ({ masked }: Built, name: string): number =>
    masked.match(new RegExp(`<${name}[\\s>]`, 'gi'))?.length ?? 0;
  const repeated = ['html', 'head', 'body'].filter((name) => countOf(after, name) > countOf(before, name));
  const misplaced = [
    ...[...is.misplaced].filter((tags) => !was.misplaced.has(tags)),
    ...repeated.map((name) => `<${name}>`),
  ];
  return [
    ...doubled.map(([text]): Finding => ({ kind: 'doubledId', text })),
    ...emptied.map(([, name]): Finding => ({ kind: 'emptyElement', text: `<${name ?? ''}>` })),
    ...misplaced.map((text): Finding => ({ kind: 'misplacedTag', text })),
  ];
}
