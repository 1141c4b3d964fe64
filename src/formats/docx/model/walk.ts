import type { Drawing, Node, Paragraph, Story } from './nodes';

/** Whether accepting all tracked changes removes it. */
export function isRemoved(node: Node): boolean {
  return 'isRemoved' in node && node.isRemoved;
}

/** The nodes of one kind at any depth, in their order. Text boxes are not entered, and neither is what `skips` picks. */
export function nodesIn<Kind extends Node['kind']>(
  nodes: readonly Node[],
  kind: Kind,
  skips?: (node: Node) => boolean,
  found: Extract<Node, { kind: Kind }>[] = [],
): Extract<Node, { kind: Kind }>[] {
  for (const node of nodes) {
    if (skips?.(node)) continue;
    if (node.kind === kind) found.push(node as Extract<Node, { kind: Kind }>);
    if ('children' in node) nodesIn(node.children, kind, skips, found);
  }
  return found;
}

/** The nodes and all within them, in their order. Text boxes are not entered. */
export function allNodes(nodes: readonly Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    if ('children' in node) allNodes(node.children, found);
  }
  return found;
}

/** Also those within text boxes. */
export function textBoxesIn(nodes: readonly Node[]): Story[] {
  return nodesIn(nodes, 'drawing')
    .flatMap((drawing: Drawing) => drawing.textBoxes)
    .flatMap((box) => [box, ...textBoxesIn(box.children)]);
}

/** Those of the story, and then those of its text boxes. */
export function paragraphsOf(story: Story): Paragraph[] {
  return [story, ...textBoxesIn(story.children)].flatMap(({ children }) => nodesIn(children, 'paragraph'));
}

/**
 * The text as Word shows it with all tracked changes accepted and hidden text on.
 * `other` gives a text for the drawings, notes and opaque nodes in it, which have none.
 */
export function textOf(node: Node, other?: (node: Node) => string): string {
  if (node.kind === 'text') return node.isCode ? '' : node.text;
  if (node.kind === 'fieldMark') return node.text;
  if (!('children' in node)) return other?.(node) ?? '';
  if (isRemoved(node)) return '';
  if (node.kind === 'simpleField' && !node.field.hasResult) return node.field.computedText ?? '';
  if (node.kind === 'ruby') {
    const [base, guide] = ['rubyBase', 'rt'].map((name) => node.children.find(({ element }) => element.name === name));
    return `${base ? textOf(base, other) : ''} (${guide ? textOf(guide, other) : ''})`;
  }
  let text = '';
  for (const child of node.children) text += textOf(child, other);
  return text;
}
