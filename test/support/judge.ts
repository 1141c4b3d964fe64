// Finds what a stored Word file lacks of its original, without the product's code.
import { createHash } from 'node:crypto';
import { XMLParser } from 'fast-xml-parser';
import { Parts } from './docx';
import { linksOf, partOfKind } from './word-merge';

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

/** For each kind of loss, the words by which a question names it. */
const NAMED_BY = {
  text: /^text$/,
  headersAndFooters: /^headersAndFooters$/,
  notes: /^notes$/,
  comments: /^comments$/,
  pictures: /^pictures$/,
  tables: /^tables$/,
  contentControls: /^contentControls$/,
  pageSetup: /^(pageSetup|sections)$/,
  workbook: /^workbooks$/,
  customXml: /^(customXml|sources)$/,
  glossaryDocument: /^buildingBlocks$/,
  theme: /^theme$/,
  variable: /^variables$/,
  part: /^(other)?parts$/i,
  setting: /^settings$/,
  style: /^styles$/,
  property: /^properties$/,
};

export interface Loss {
  kind: keyof typeof NAMED_BY;
  name: string;
}

/** What a word processor notes about its own work. */
const BOOKKEEPING =
  /^(rsid\w*|proofState|zoom|docId|(hdrS|s)hapeDefaults|allowPNG|modified|lastModifiedBy|revision|TotalTime|Pages|Words|Characters\w*|Lines|Paragraphs|Application|AppVersion)$/;
const COMPUTED_FIELD = /^\s*(PAGE|NUM\w+|SECTION\w*|\w*DATE|TIME|FILE\w+|PAGEREF)\b/i;
/** Parts that are judged by what they hold. */
const READ = /^(officeDocument|header|footer|footnotes|endnotes|comments|image|styles|settings|\w+-?properties)$/i;
/** Parts that follow the text, so that a word processor writes them anew. */
const REWRITTEN = /^(numbering|fontTable|comments\w+|people|chart|diagram\w+|oleObject|package|control)$/;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  parseTagValue: false,
  trimValues: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  htmlEntities: true,
});

function toElement(name, nodes, attributes = {}): Element {
  const children = nodes.flatMap(({ ':@': own, ...node }) => {
    const [tag] = Object.keys(node);
    // A fallback repeats its choice for older readers.
    return tag === '#text' || tag === 'Fallback' ? [] : [toElement(tag, node[tag], own)];
  });
  return { name, attributes, children, text: nodes.map((node) => node['#text'] ?? '').join('') };
}

function parse(bytes: Uint8Array | undefined): Element {
  const encoding = bytes?.[0] === 0xff ? 'utf-16le' : 'utf-8';
  return toElement('', parser.parse(new TextDecoder(encoding).decode(bytes))).children[0] ?? toElement('', []);
}

const descendants = (element: Element): Element[] => element.children.flatMap((one) => [one, ...descendants(one)]);
const childOf = (element: Element, name) => element.children.find((child) => child.name === name);

/** Equal for the same meaning, however it is spelled. */
function canonical({ name, attributes, children, text }: Element) {
  const plain = (value) =>
    ({ true: '1', on: '1', false: '0', off: '0' })[value] ??
    value.replace(/^(-?[\d.]+)pt$/, (_, points) => Math.round(points * 20)).toLowerCase();
  const values = Object.entries(attributes)
    .filter(([key]) => !BOOKKEEPING.test(key) && !/^(Ignorable|pid|id|type)$/.test(key))
    .map(([key, value]) => `${key}=${plain(value)}`)
    .filter((pair) => pair !== 'val=1');
  const inner = children.filter((child) => !BOOKKEEPING.test(child.name) && child.name !== 'numId').map(canonical);
  return `${name}(${values.sort()}|${text.trim()}|${inner.sort()})`;
}

/** A symbol may be an element or a private character. Either shows what its font has at that code. */
function lettersOf({ name, attributes, text }: Element, run: Element) {
  const symbol = (font, code) => `[${font} ${code & 0xfff}]`;
  if (name === 'sym') return symbol(attributes.font, parseInt(attributes.char, 16));
  const font = childOf(childOf(run, 'rPr') ?? run, 'rFonts')?.attributes.ascii;
  return text.replace(/[\uf000-\uf0ff]/g, (letter) => symbol(font, letter.charCodeAt(0)));
}

/** The text of each paragraph without spaces, cut where a field shows a computed value. */
function piecesOf(root: Element, keepsComputed: boolean) {
  return descendants(root)
    .filter(({ name }) => name === 'p')
    .flatMap((paragraph) => {
      let [text, instruction] = ['', ''];
      const read = (element: Element, parent: Element) => {
        const { name, attributes, children, text: own } = element;
        if (name === 'p') return;
        if (name === 'fldChar' && attributes.fldCharType !== 'separate') instruction = '';
        if (name === 'instrText') instruction += own;
        if (!keepsComputed && COMPUTED_FIELD.test(attributes.instr ?? instruction)) text += '\0';
        else if (/^(t|delText|sym)$/.test(name)) text += lettersOf(element, parent);
        else for (const child of children) read(child, element);
      };
      for (const child of paragraph.children) read(child, paragraph);
      return text.replace(/\s/g, '').split('\0').filter(Boolean);
    });
}

class WordFile {
  parts: Parts;
  links: ReturnType<typeof linksOf>;
  private parsed = new Map<string, Element>();

  constructor(bytes) {
    this.parts = new Parts(bytes);
    const main = partOfKind(this.parts, 'officeDocument', '');
    this.links = [...linksOf(this.parts, ''), ...linksOf(this.parts, main)].filter(
      ({ target }) => this.parts.files[target],
    );
  }

  private xml = (name) => this.parsed.get(name) ?? this.parsed.set(name, parse(this.parts.files[name])).get(name);
  roots = (kinds: RegExp) => this.links.filter(({ kind }) => kinds.test(kind)).map(({ target }) => this.xml(target));
  entries = (kinds: RegExp) => this.roots(kinds).flatMap((root) => root.children);

  count(names: RegExp) {
    const stories = this.roots(/^(officeDocument|header|footer|footnotes|endnotes|comments)$/);
    return stories.flatMap(descendants).filter(({ name }) => names.test(name)).length;
  }

  /** Whether the text uses a style, by its attributes. */
  uses() {
    const stories = this.roots(/^(officeDocument|header|footer|footnotes|endnotes|comments)$/).flatMap(descendants);
    const ids = new Set(
      stories.filter(({ name }) => /^(p|r|tbl)Style$/.test(name)).map(({ attributes }) => attributes.val),
    );
    return (style) => ids.has(style.styleId) || (style.type === 'paragraph' && /^(1|true)$/.test(style.default));
  }

  /** Each section's paper and margins, in millimetres. */
  pages() {
    const sections = this.roots(/^officeDocument$/)
      .flatMap(descendants)
      .filter(({ name }) => name === 'sectPr');
    const measure = (value = '') => (parseFloat(value) * (value.endsWith('pt') ? 20 : 1)) / 56.7;
    return sections.map((section) => [
      ...['w', 'h'].map((side) => measure(childOf(section, 'pgSz')?.attributes[side])),
      ...['top', 'right', 'bottom', 'left'].map((side) => measure(childOf(section, 'pgMar')?.attributes[side])),
    ]);
  }

  /** Each part, setting, style and property, with a value that must stay. */
  details(isWanted: (style) => boolean = () => true): (Loss & { value: string })[] {
    const contentOf = (name) =>
      name.endsWith('.xml')
        ? canonical(this.xml(name))
        : createHash('sha1').update(this.parts.files[name]).digest('hex');
    const look = (style: Element) => style.children.filter(({ name, children }) => /Pr$/.test(name) && children.length);
    return [
      ...this.links
        .filter(({ kind }) => !READ.test(kind))
        .map(({ kind, target }) => ({
          kind: (kind in NAMED_BY ? kind : 'part') as Loss['kind'],
          name: target,
          value: kind + (REWRITTEN.test(kind) ? '' : contentOf(target)),
        })),
      ...this.entries(/^settings$/)
        .flatMap((setting) =>
          /^(compat|docVars|footnotePr|endnotePr)$/.test(setting.name) ? setting.children : setting,
        )
        // The last two only point at the notes' separators.
        .filter(({ name }) => !BOOKKEEPING.test(name) && name !== 'footnote' && name !== 'endnote')
        .map((setting) => ({
          kind: setting.name === 'docVar' ? ('variable' as const) : ('setting' as const),
          name: setting.name,
          value: canonical(setting),
        })),
      ...this.entries(/^styles$/)
        .filter(({ name, attributes }) => name !== 'latentStyles' && (name !== 'style' || isWanted(attributes)))
        .map((style) => {
          const name = childOf(style, 'name')?.attributes.val ?? style.attributes.styleId ?? style.name;
          const value = name.toLowerCase() + (style.name === 'style' ? look(style) : [style]).map(canonical).sort();
          return { kind: 'style' as const, name, value };
        }),
      ...this.entries(/^\w+-?properties$/i)
        .filter(({ name, text, children }) => !BOOKKEEPING.test(name) && (text.trim() || children.length))
        .map((property) => ({
          kind: 'property' as const,
          name: property.attributes.name ?? property.name,
          value: canonical(property),
        })),
    ];
  }
}

const STORIES = {
  text: [/^officeDocument$/],
  headersAndFooters: [/^header$/, /^footer$/],
  notes: [/^footnotes$/, /^endnotes$/],
  comments: [/^comments$/],
};
const COUNTED = { pictures: /^(blip|imagedata)$/, tables: /^tbl$/, contentControls: /^sdt$/ };

/** With `allStyles`, those that the text doesn't use count too. */
export function lossesOf(originalBytes: Uint8Array, storedBytes: Uint8Array, allStyles = true): Loss[] {
  const [original, stored] = [new WordFile(originalBytes), new WordFile(storedBytes)];
  const losses = [];
  for (const [kind, stories] of Object.entries(STORIES))
    for (const story of stories) {
      const pieces = original.roots(story).flatMap((root) => piecesOf(root, false));
      const text = stored.roots(story).flatMap((root) => piecesOf(root, true));
      const whole = text.join('');
      for (const piece of new Set(pieces)) {
        // Sections may share one header where each had its own.
        const times = kind === 'headersAndFooters' ? 1 : pieces.filter((other) => other === piece).length;
        if (whole.split(piece).length - 1 < times) losses.push({ kind, name: piece.slice(0, 40) });
      }
    }
  for (const [kind, names] of Object.entries(COUNTED)) {
    const missing = original.count(names) - stored.count(names);
    if (missing > 0) losses.push({ kind, name: `${missing} missing` });
  }
  for (const page of original.pages()) {
    const isAlike = (other) => page.every((value, at) => Number.isNaN(value) || Math.abs(value - other[at]) <= 1.1);
    if (!stored.pages().some(isAlike)) losses.push({ kind: 'pageSetup', name: page.map(Math.round).join() });
  }
  const kept = new Set(stored.details().map(({ kind, value }) => kind + value));
  for (const { kind, name, value } of original.details(allStyles ? undefined : original.uses()))
    if (!kept.has(kind + value)) losses.push({ kind, name });
  return losses;
}

const stringsIn = (value): string[] =>
  typeof value === 'string'
    ? [value]
    : value && typeof value === 'object'
      ? Object.values(value).flatMap(stringsIn)
      : [];

/** The losses that no question named, by their own name or by their kind. */
export function unnamed(losses: Loss[], questions) {
  const told = questions.flatMap(({ kind, features, warnings = [], ...rest }) =>
    stringsIn([
      kind === 'insertionLosses' && [features, { ...rest, title: undefined, choices: undefined }],
      // These two count what the document has, not what it lost.
      warnings.filter(({ code }) => code !== 'comments' && code !== 'trackedChanges'),
    ]),
  );
  return losses.filter(({ kind, name }) => !told.some((word) => word === name || NAMED_BY[kind].test(word)));
}

/** The parts in which the add-in left something of its own. */
export function tracesIn(bytes: Uint8Array) {
  const parts = new Parts(bytes);
  return parts.names(/\.xml$/).filter((name) => /urn:wcm-word-addin|"wcm\./.test(parts.text(name)));
}
