/** Bold, italic, underlined, struck through, subscript, superscript and code, in the order in which `textStyles` lists them. */
export const TEXT_STYLES = ['b', 'i', 'u', 's', '_', '^', 'c'] as const;
export type TextStyle = (typeof TEXT_STYLES)[number];

/** The text of a span that is a picture or a placeholder. */
export const OBJECT = '\ufffc';

/** Starts the title of a picture that was picked from the website. Its address follows. */
export const PICKED = 'wcm:';

export interface Picture {
  /** Set where it shows an object of the website. */
  address?: string;
  /** Word's name for it, which keeps its identity. */
  name: string;
  alt: string;
  bytes: Uint8Array;
  /** In pixels. */
  width: number;
  height: number;
  /** The same picture at no more than this width. */
  fittedTo?: (width: number) => Picture;
}

export interface Span {
  /** A line feed is a line break. */
  text: string;
  textStyles: string;
  /** The address as Word has it. */
  link?: string;
  picture?: Picture;
  /** Stands for markup that Word can't hold. */
  object?: { id: string; label: string };
  /** Visitors don't see it. */
  isHidden?: boolean;
}

export type Style = 'p' | 'quote' | 'pre' | `h${number}`;

/** As in HTML's `type`. */
export type Numerals = '1' | 'a' | 'A' | 'i' | 'I';

export interface Listing {
  level: number;
  ordered: boolean;
  /** Tells one list from the next. */
  id: number;
  /** For an ordered item, the number that it shows. */
  number?: number;
  numerals?: Numerals;
}

/** A plain paragraph that Word shows in a style of its own. A `regionMark` names the part of the page that follows. */
export type Variant = 'term' | 'definition' | 'title' | 'subtitle' | 'spacer' | 'regionMark';

export type Alignment = 'center' | 'right' | 'justify';

export interface Shape {
  style: Style;
  variant?: Variant;
  list?: Listing;
  isTableHeading?: boolean;
}

export interface Paragraph extends Shape {
  spans: Span[];
  /** The hidden bookmarks around its text. */
  hints: string[];
  /** The names of its bookmarks that links in the document lead to, as `#name`. */
  anchors?: string[];
  alignment?: Alignment;
  /** For the spelling check, such as `de-DE`. */
  language?: string;
}

export interface Width {
  value: number;
  unit: 'px' | '%';
}

export interface Cell<B = Block> {
  width?: Width;
  /** It holds nothing to read, and only keeps its neighbours apart. */
  isSpacer?: boolean;
  blocks: B[];
  columns: number;
  rows: number;
}

/** A row lists only the cells that start in it, as in HTML. */
export interface Table {
  rows: { cells: Cell[]; isHeader?: boolean }[];
  width?: Width;
  /** It only places things on the page, so it shows no borders. */
  isLayout?: boolean;
}

/** What Word and HTML have in common. */
export type Block = Paragraph | Table;

export type DroppedKind =
  | 'fonts'
  | 'colours'
  | 'alignment'
  | 'spacing'
  | 'styles'
  | 'pageBreaks'
  | 'headersAndFooters'
  | 'notes'
  | 'comments'
  | 'drawings'
  | 'pictureChanges'
  | 'allFormatting';

/** One changed stretch of a source, between the text that stays around it. */
export interface SourceChange {
  lead: string;
  removed: string;
  added: string;
  trail: string;
  /** What stands around it in the newer source, if another change is that near. */
  newer?: { lead: string; trail: string };
  /** Set on the last one if more follow that are left out. */
  isCut?: boolean;
}

export type Untidiness = 'doubledId' | 'emptyElement' | 'misplacedTag';

/** Something that a patch would do besides what the editor did. `text` says where. */
export interface Finding {
  kind: 'content' | 'formatting' | 'spelling' | 'code' | 'anchor' | 'comment' | 'region' | Untidiness;
  text: string;
}

/** What the user should know about a conversion. */
export type ConversionWarning =
  | { code: 'hiddenTextLeftOut' | 'notUnderstood'; names: string[] }
  | { code: 'proofFailed'; findings: Finding[]; source: SourceChange[] }
  | { code: 'formattingDropped'; kinds: DroppedKind[] }
  | { code: 'trackedChangesAccepted' | 'encodingChanged' }
  | {
      code: 'placeholdersDeleted' | 'placeholdersUnknown' | 'placeholdersDamaged' | 'typedInPlaceholder';
      names: string[];
    }
  | { code: 'linksRefused' | 'codeInAddress' | 'newPictures' | 'regionChosen'; names: string[] };

interface Nested<B> {
  rows: { cells: { blocks: B[] }[] }[];
}

export function paragraphsIn<B extends object>(blocks: B[]): Exclude<B, Nested<B>>[] {
  return blocks.flatMap((block) =>
    'rows' in block
      ? (block as Nested<B>).rows.flatMap((row) => row.cells.flatMap((cell) => paragraphsIn(cell.blocks)))
      : [block],
  ) as Exclude<B, Nested<B>>[];
}

export function placeholderText({ label, id }: NonNullable<Span['object']>): string {
  return `⟦${label} #${id}⟧`;
}

export function plainText({ spans }: Paragraph): string {
  return spans
    .map(({ text, object, picture }) =>
      object ? `[${object.label}]` : picture ? `[${picture.alt || picture.name}]` : text,
    )
    .join('');
}

export function sameShape(a: Shape, b: Shape): boolean {
  return a.style === b.style && sameListing(a, b);
}

export function sameLook(a: Shape, b: Shape): boolean {
  return sameShape(a, b) && a.variant === b.variant;
}

export function sameListing({ list: a }: Shape, { list: b }: Shape): boolean {
  return a?.level === b?.level && a?.ordered === b?.ordered;
}

/** Replaces what a document can't hold, one character for one. */
export function showable(text: string): string {
  // Without the flag for Unicode, the search is several times as fast.
  if (!/[^\t\n -~\xa0-\ud7ff]/.test(text)) return text;
  // eslint-disable-next-line no-control-regex -- finding control characters is the point
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufff9-\ufffc\ufffe\uffff]/gu, '\ufffd');
}

/** With one character for each picture or placeholder. */
export function textOf(spans: Span[]): string {
  return spans.map(({ text }) => text).join('');
}
