import createPurifier from 'dompurify';
import { CODE_MARK, type Viewable } from '../../../editing/entry/server';
import { pictureUrl } from '../../ui/data-url';
import { type GapKind, gapMark } from './gap';

type Page = Omit<Viewable & { kind: 'page' }, 'kind'>;

const LOADING_TAGS = ['link', 'meta', 'base', 'form', 'audio', 'video', 'source', 'track', 'area'];
/** Without a script or an address they would be blank. */
const BLANK_TAGS = ['canvas', 'image'];
const LOADING_ATTRIBUTES = ['href', 'xlink:href', 'srcset', 'background', 'poster', 'action', 'formaction', 'ping'];
const CSS_ADDRESS = /@import[^;]*;?|url\(\s*(?!["']?data:)[^)]*\)/gi;
const MAX_DETAIL_LENGTH = 60;

/** Visitors see nothing of these either, or only what they hold. The prefixes are those of pages saved by Word. */
const NO_LOSS = /^(meta|link|base|basefont|source|track|area|param|noembed|noframes|xml|(o|w|st\d):.*)$/;
const KINDS: [RegExp, GapKind][] = [
  [/^form$/, 'form'],
  [/^(iframe|frame|frameset)$/, 'frame'],
  [/^(video|audio)$/, 'media'],
  [/^script$/, 'script'],
  [/^(object|embed|applet)$/, 'embedded'],
  [/^image$/, 'picture'],
  [/^(?!v:).*:/, 'serverCode'],
];

function shortened(text: string | null | undefined): string {
  const line = text?.replace(/\s+/g, ' ').trim() ?? '';
  return line.length > MAX_DETAIL_LENGTH ? `${line.slice(0, MAX_DETAIL_LENGTH)}…` : line;
}

/** What to say of a node that is taken out. */
function lossOf(node: Node): [GapKind, string?] | undefined {
  if (node.nodeType === Node.COMMENT_NODE)
    return /^#\w/.test(node.textContent ?? '') ? ['serverCode', node.textContent ?? ''] : undefined;
  if (!(node instanceof Element)) return undefined;
  if (node.matches('link[rel~=stylesheet i]')) return ['styles'];
  if (node.matches('meta[http-equiv=refresh i]')) return ['redirect', node.getAttribute('content') ?? ''];
  if (NO_LOSS.test(node.localName)) return undefined;
  const kind = KINDS.find(([names]) => names.test(node.localName))?.[1] ?? 'other';
  const address = ['src', 'data', 'action'].map((name) => node.getAttribute(name)).find(Boolean);
  return [kind, address ?? (kind === 'other' || kind === 'serverCode' ? `<${node.localName}>` : '')];
}

/** Takes out all that runs or loads, and marks the place of whatever it takes out. */
export function sanitised({ html, pictures, code }: Page): HTMLElement {
  const withCode = (text: string): string => text.replace(CODE_MARK, (_, index: string) => code[Number(index)] ?? '');
  const atTop = new Map<string, HTMLElement>();
  const mark = (node: Node, kind: GapKind, detail = ''): void => {
    const gap = gapMark(node, kind, shortened(withCode(detail)));
    // These can't hold a mark.
    const place = node.parentElement?.closest('svg:not(svg svg), math, select') ?? (node as ChildNode);
    if (kind === 'styles' || !place.parentElement?.closest('body')) atTop.set(gap.textContent, gap);
    else if (place.previousSibling?.textContent !== gap.textContent) place.before(gap);
  };
  const purifier = createPurifier();
  purifier.addHook('uponSanitizeElement', (node, { tagName, allowedTags }) => {
    const isKept = allowedTags[tagName] && ![...LOADING_TAGS, ...BLANK_TAGS].includes(tagName);
    const loss = isKept ? undefined : lossOf(node);
    if (loss) mark(node, ...loss);
    if (node instanceof Element && node.hasAttribute('background')) mark(node, 'styles');
  });
  const root = purifier.sanitize(html, {
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    FORBID_TAGS: [...LOADING_TAGS, ...BLANK_TAGS],
    FORBID_ATTR: LOADING_ATTRIBUTES,
  }) as HTMLElement;

  // A sanitised attribute has no white space at its ends.
  const known = new Map([...pictures].map(([address, bytes]) => [address.trim(), bytes]));
  for (const element of root.querySelectorAll('img, [src]')) {
    const address = element.getAttribute('src') ?? '';
    const bytes = known.get(address.trim());
    if (bytes) element.setAttribute('src', pictureUrl(bytes));
    else if (!address.startsWith('data:')) {
      mark(element, 'picture', element.getAttribute('alt') || address);
      if (element.matches('img, input')) element.remove();
      else element.removeAttribute('src');
    }
  }
  const withoutAddresses = (css: string): string => {
    const own = css.replace(CSS_ADDRESS, '');
    if (own !== css) mark(root, 'styles');
    return own;
  };
  for (const style of root.querySelectorAll('style')) style.textContent = withoutAddresses(style.textContent);
  for (const element of root.querySelectorAll('[style]'))
    element.setAttribute('style', withoutAddresses(element.getAttribute('style') ?? ''));
  if (code.length > 0) markCode(root, code, withCode);
  (root.querySelector('body') ?? root).prepend(...atTop.values());
  return root;
}

function markCode(root: HTMLElement, code: string[], withCode: (text: string) => string): void {
  for (const element of root.querySelectorAll(':not(style)')) {
    if (element.hasAttribute('value')) element.setAttribute('value', withCode(element.getAttribute('value') ?? ''));
    for (const node of [...element.childNodes].filter((child) => child instanceof Text)) {
      if (element.closest('title, textarea, select, svg')) node.data = withCode(node.data);
      const parts = node.data.split(CODE_MARK);
      const shown = (index: string): Node => gapMark(root, 'serverCode', shortened(code[Number(index)]));
      if (parts.length > 1) node.replaceWith(...parts.map((part, at) => (at % 2 ? shown(part) : part)));
    }
  }
}
