import { XmlElement, type XmlNode } from '../../../xml/element';
import { WORD } from '../package/namespaces';

type WordGapKind =
  | 'chart'
  | 'chartData'
  | 'smartArt'
  | 'textBox'
  | 'shape'
  | 'picture'
  | 'embedded'
  | 'insertedFile'
  | 'formula'
  | 'formField'
  | 'field'
  | 'symbol'
  | 'comment'
  | 'other';

/** Something that a preview leaves out, or shows otherwise than Word does. */
export interface Gap {
  kind: WordGapKind;
  /** What can be told of it, such as its text. */
  text?: string;
}

/** A Word file made of only what docx-preview draws. */
export interface WordPreview {
  bytes: Uint8Array;
  /** The place of each is an empty run with the style `wcmgap` and its index. */
  gaps: Gap[];
  /** The text of each paragraph that shows something. It has a run with the style `wcmparagraph` and its index. */
  paragraphs: string[];
}

const SCOPE = { prefix: 'w', uri: WORD, outer: undefined };

/** docx-preview goes by local names, so one namespace serves for all that is made for it. */
export function made(name: string, children: XmlNode[] = [], attributes: Record<string, string> = {}): XmlElement {
  return new XmlElement(`w:${name}`, attributes, SCOPE, children);
}

export function marker(style: 'wcmgap' | 'wcmparagraph', index: number): XmlElement {
  return made('r', [made('rPr', [made('rStyle', [], { val: `${style}${index}` })])]);
}

export function textRun(text: string): XmlElement {
  return made('r', [made('t', [text])]);
}

/** Sets blocks apart from the text around them. */
export function box(label: XmlElement, blocks: XmlElement[]): XmlElement {
  const look = made('tblPr', [made('tblStyle', [], { val: 'wcmbox' })]);
  return made('tbl', [look, made('tr', [made('tc', [made('p', [label]), ...blocks])])]);
}

/** All the text in an element, with a space between its paragraphs. */
export function wordsIn(element: XmlElement | undefined): string {
  // A diagram calls the holder of its paragraphs `t` too.
  return (element?.descendants() ?? [])
    .filter((each) => each.name !== 't' || each.elements().length === 0)
    .map((each) => (/^(t|delText)$/.test(each.name) ? each.text() : /^(p|br|tab)$/.test(each.name) ? ' ' : ''))
    .join('')
    .trim();
}
