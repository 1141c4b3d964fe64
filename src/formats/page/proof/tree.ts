import { defaultTreeAdapter, type DefaultTreeAdapterMap, Parser, type Token, type TreeAdapter } from 'parse5';
import { CODE_REST, CODE_START, masking, SILENT_CODE, WCM_TAG } from '../markup/server-code';
import { LineTokenizer } from '../markup/tokenizer';

export type TreeNode = DefaultTreeAdapterMap['childNode'];
export type TreeElement = DefaultTreeAdapterMap['element'];
type Parent = DefaultTreeAdapterMap['parentNode'];

const textNode = (value: string, parentNode: Parent): DefaultTreeAdapterMap['textNode'] => ({
  nodeName: '#text',
  value,
  parentNode,
});

/** parse5 joins texts across tags that it ignores. Here they are joined only if they touch in the source, so each has an exact place. */
const adapter: TreeAdapter<DefaultTreeAdapterMap> = {
  ...defaultTreeAdapter,
  insertText: (parent, text) => void parent.childNodes.push(textNode(text, parent)),
  insertTextBefore: (parent, text, next) => defaultTreeAdapter.insertBefore(parent, textNode(text, parent), next),
  setNodeSourceCodeLocation(node, location) {
    node.sourceCodeLocation = location;
    if (!('value' in node) || !location) return;
    const siblings = node.parentNode?.childNodes ?? [];
    const previous = siblings.at(-1) === node ? siblings.at(-2) : undefined;
    if (!previous || !('value' in previous) || previous.sourceCodeLocation?.endOffset !== location.startOffset) return;
    previous.value += node.value;
    previous.sourceCodeLocation.endOffset = location.endOffset;
    siblings.pop();
  },
  // parse5 would copy the whole location for each end tag.
  updateNodeSourceCodeLocation({ sourceCodeLocation: location }, { endTag }) {
    if (location && endTag) (location as Token.ElementLocation).endTag = endTag;
  },
};

class TreeParser extends Parser<DefaultTreeAdapterMap> {
  /** An element's place is that of its start tag, which spares a copy. */
  override _attachElementToTree(element: TreeElement, location: Token.LocationWithAttributes | null): void {
    super._attachElementToTree(element, null);
    element.sourceCodeLocation = location;
  }
}

const WCM_TAG_IN_TEXT = new RegExp(WCM_TAG.replace('[^{}]', '[^{}<>]'), 'g');

/** The page as a browser builds it. Code that has a placeholder is CODE_START; all other code is only CODE_REST. */
export function buildTree(text: string, masked: string): TreeNode[] {
  const html = masked
    .replace(WCM_TAG_IN_TEXT, (tag) => masking(tag.length))
    .replaceAll(CODE_START, (start, at: number) => (SILENT_CODE.test(text.slice(at, at + 6)) ? CODE_REST : start));
  const options = { treeAdapter: adapter, sourceCodeLocationInfo: true };
  const parser = new TreeParser(options);
  parser.tokenizer = new LineTokenizer(options, parser);
  parser.tokenizer.write(html, true);
  return parser.document.childNodes;
}

export function attribute({ attrs }: TreeElement, name: string): string | undefined {
  return attrs.find((candidate) => candidate.name === name)?.value;
}
