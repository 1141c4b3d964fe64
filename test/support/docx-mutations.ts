// Changes a Word file at random, without the product's code.
import { Parts } from './docx';

export type Pick = <T>(items: T[]) => T | undefined;

interface Node {
  tag: string;
  path: string;
  start: number;
  inner: number;
  innerEnd: number;
  end: number;
  parent?: Node;
  children: Node[];
}

const TAG = /<!--.*?-->|<\?.*?\?>|<(\/?)([^\s/>]+)((?:"[^"]*"|'[^']*'|[^>"'])*?)(\/?)>/gs;
const known = new Map<string, Node[]>();

function nodesOf(xml: string): Node[] {
  if (known.has(xml)) return known.get(xml);
  const nodes: Node[] = [];
  let parent: Node | undefined;
  for (const { 0: whole, 1: closes, 2: tag, 4: isEmpty, index: start } of xml.matchAll(TAG)) {
    const end = start + whole.length;
    if (!tag) continue;
    if (closes) {
      parent = Object.assign(parent, { innerEnd: start, end }).parent;
      continue;
    }
    const path = `${parent?.path ?? ''}/${tag.replace(/^.*:/, '')}`;
    const node = { tag, path, start, inner: end, innerEnd: end, end, parent, children: [] };
    parent?.children.push(node);
    nodes.push(node);
    if (!isEmpty) parent = node;
  }
  if (known.size > 40) known.clear();
  known.set(xml, nodes);
  return nodes;
}

const splice = (text, from, to, inserted = '') => text.slice(0, from) + inserted + text.slice(to);
const within = (node: Node | undefined, name): Node | undefined =>
  node && (node.path.endsWith(`/${name}`) ? node : within(node.parent, name));

export const PLACES = {
  body: /^\/document\/body\/p\/r\/t$/,
  cell: /^\/document\/body\/tbl\/.*tc\/p\/r\/t$/,
  header: /^\/(hdr|ftr)\/p\/r\/t$/,
  note: /^\/(foot|end)notes\/\w+\/p\/r\/t$/,
  'text box': /^(?!.*Fallback).*\/txbxContent\/p\/r\/t$/,
  'link text': /^\/document\/body\/p\/hyperlink\/r\/t$/,
};

/** Puts `word` in the place of one word, in a text box's twin too. Undefined if the file has no such place. */
export function withChangedWord(original: Parts, place: RegExp, word: string, pick: Pick): Parts | undefined {
  const found = pick(
    original.names(/^word\/(document|header|footer|footnotes|endnotes)\d*\.xml$/).flatMap((name) => {
      const xml = original.text(name);
      return nodesOf(xml)
        .filter(({ path, inner, innerEnd }) => place.test(path) && /^[^&]*[a-z]{2}/i.test(xml.slice(inner, innerEnd)))
        .map((node) => ({ name, xml, node }));
    }),
  );
  if (!found) return undefined;
  const { name, xml, node } = found;
  const twins = (within(node, 'AlternateContent')?.children ?? []).map((branch) =>
    nodesOf(xml).filter(({ tag, start }) => tag === node.tag && start > branch.start && start < branch.end),
  );
  const position = twins[0]?.findIndex(({ start }) => start === node.start);
  const changed = (twins.length > 0 ? twins.map((texts) => texts[position]) : [node]).reduceRight(
    (text, { inner, innerEnd }) =>
      splice(text, inner, innerEnd, xml.slice(inner, innerEnd).replace(/[a-z]{2,}/i, word)),
    xml,
  );
  return copyOf(original).set(name, changed);
}

const copyOf = ({ files }: Parts) => Object.assign(new Parts(), { files: { ...files } });
const otherValue = (value) =>
  ({ true: 'false', false: 'true', 1: '0', 0: '1' })[value] ?? (/^\d+$/.test(value) ? `${value}7` : `${value}x`);

function attributesOf(xml, { start, inner }: Node) {
  return [...xml.slice(start, inner).matchAll(/\s((?!xmlns)[\w:]+)="([^"]*)"/g)].map(
    ({ 0: whole, 1: key, 2: value, index }) => ({
      key,
      value,
      name: key.replace(/^.*:/, ''),
      from: start + index,
      to: start + index + whole.length,
    }),
  );
}

export interface Mutant {
  parts: Parts;
  how: string;
  part: string;
  /** Of the relationship that was changed, or that leads to the part. */
  kind: string;
  /** The names from the root down to the element that was changed, or to the two that changed places. */
  paths: string[][];
  attribute?: string;
  /** Those elements as they were. */
  xml: string[];
  /** It was within the formatting of a run that holds nothing else. */
  isInEmptyRun?: boolean;
}

type Mutation = (
  xml: string,
  node: Node,
  pick: Pick,
) => { changed: string; attribute?: string; other?: Node } | undefined | false;

const XML_MUTATIONS: Record<string, Mutation> = {
  'attribute changed': (xml, node, pick) => {
    const it = pick(attributesOf(xml, node));
    return it && { attribute: it.name, changed: splice(xml, it.from, it.to, ` ${it.key}="${otherValue(it.value)}"`) };
  },
  'attribute removed': (xml, node, pick) => {
    const it = pick(attributesOf(xml, node));
    return it && { attribute: it.name, changed: splice(xml, it.from, it.to) };
  },
  'attribute added': (xml, { start, tag }) => {
    const at = start + 1 + tag.length;
    return { changed: splice(xml, at, at, ' novel="1"') };
  },
  'element added': (xml, { tag, inner, innerEnd, end }) => {
    const novel = `<${tag.replace(/[^:]*$/, 'novel')}/>`;
    return {
      changed: inner === end ? splice(xml, end - 2, end, `>${novel}</${tag}>`) : splice(xml, innerEnd, innerEnd, novel),
    };
  },
  'element doubled': (xml, { start, end, parent }) =>
    parent && { changed: splice(xml, end, end, xml.slice(start, end)) },
  'element removed': (xml, { start, end, parent }) => parent && { changed: splice(xml, start, end) },
  'order changed': (xml, node) => {
    const other = node.parent?.children[node.parent.children.indexOf(node) + 1];
    if (!other) return undefined;
    const [first, second] = [node, other].map(({ start, end }) => xml.slice(start, end));
    const bare = (text) =>
      text.replace(/ (\w+:(rsid\w*|paraId|textId)|xml:space)="[^"]*"/g, '').replaceAll('</w:t></w:r><w:r><w:t>', '');
    return (
      bare(first + second) !== bare(second + first) && {
        other,
        changed: splice(xml, node.start, other.end, second + first),
      }
    );
  },
  'text changed': (xml, { children, inner, innerEnd }) =>
    children.length === 0 && innerEnd > inner && { changed: splice(xml, inner, inner, '7') },
};

const LINK_MUTATIONS = {
  'relationship removed': () => '',
  'target changed': (link) => link.replace(/Target="[^"]*/, '$&x'),
  'type changed': (link) => link.replace(/Type="[^"]*/, '$&x'),
  'relationship added': (link) => link + link.replace(/Id="/, '$&novel').replace(/Type="[^"]*/, '$&Novel'),
};

const kindIn = (link = '') => /Type="[^"]*\/([^"]*)/.exec(link)?.[1] ?? '';

/** One change anywhere but in the paragraph that has `word`. */
export function mutate(original: Parts, word: string, pick: Pick): Mutant {
  const parts = copyOf(original);
  const names = parts.names(/^[^[].*[^/]$/).filter((name) => parts.files[name].length > 0);
  const links = parts.names(/\.rels$/).flatMap((name) => parts.text(name).split('<'));
  for (;;) {
    // The text has the most kinds of things, so it gets about half of the changes.
    const part = pick(pick([names, parts.names(/^word\/document\d*\.xml$/)]));
    if (!part) continue;
    const xml = parts.text(part);
    const kind = kindIn(links.find((link) => /Target="(?:[^"]*\/)?([^"]*)/.exec(link)?.[1] === part.split('/').at(-1)));
    const whole = { parts, part, kind, paths: [], xml: [] };
    if (part.endsWith('.rels')) {
      const node = pick(nodesOf(xml).slice(1));
      if (!node) continue;
      const link = xml.slice(node.start, node.end);
      const [how, change] = pick(Object.entries(LINK_MUTATIONS));
      parts.set(part, splice(xml, node.start, node.end, change(link)));
      return { ...whole, how, kind: kindIn(link), xml: [link] };
    }
    if (pick([...Array(25).keys()]) === 0) {
      parts
        .edit('[Content_Types].xml', new RegExp(`<Override [^>]*PartName="/${part}"[^>]*>`), '')
        .edit('[Content_Types].xml', '</Types>', `<Override PartName="/${part}" ContentType="application/x-novel"/>$&`);
      return { ...whole, how: 'content type changed' };
    }
    if (!part.endsWith('.xml') || !/^\uFEFF?\s*<[^\0]/.test(xml)) {
      const bytes = parts.files[part].slice();
      bytes[pick([...bytes.keys()])] ^= 1;
      parts.set(part, bytes);
      return { ...whole, how: 'byte changed' };
    }
    const node = pick(nodesOf(xml));
    const [how, mutation] = pick(Object.entries(XML_MUTATIONS));
    const { changed, attribute, other } = mutation(xml, node, pick) || {};
    const { start, end } = within(node, 'p') ?? { start: 0, end: 0 };
    if (!changed || xml.slice(start, end).includes(word)) continue;
    // It means nothing for a text without spaces at its ends.
    if (attribute === 'space' && !/^\s|\s$/.test(xml.slice(node.inner, node.innerEnd)) && /t$/.test(node.tag)) continue;
    const nodes = other ? [node, other] : [node];
    const paths = nodes.map(({ path }) => path.split('/').slice(1));
    parts.set(part, changed);
    const run = within(node, 'rPr')?.parent;
    const isInEmptyRun =
      run?.tag === 'w:r' &&
      run.children.every(
        ({ tag, inner, innerEnd }) =>
          /:(rPr|lastRenderedPageBreak)$/.test(tag) || (tag === 'w:t' && inner === innerEnd),
      );
    return { ...whole, how, attribute, paths, isInEmptyRun, xml: nodes.map((each) => xml.slice(each.start, each.end)) };
  }
}
