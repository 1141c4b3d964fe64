export interface Comparable {
  format: 'docx' | 'page' | 'text';
  bytes: Uint8Array;
}

/** Where text stands in a Word file, other than in its body. */
export type Part = 'header' | 'footer' | 'note' | 'comment' | 'textBox';

/** Formatting that can change what words mean. */
export const EMPHASES = ['hidden', 'struck', 'raised', 'lowered', 'bold', 'italic', 'underlined'] as const;
export type Emphasis = (typeof EMPHASES)[number];

export type DetailKind =
  | 'formatting'
  | 'layout'
  | 'markup'
  | 'code'
  | 'redirect'
  | 'form'
  | 'field'
  | 'bookmark'
  | 'trackedChange'
  | 'picture'
  | 'chart'
  | 'drawing'
  | 'formula'
  | 'embedded'
  | 'styles'
  | 'lists'
  | 'properties'
  | 'restriction'
  | 'settings'
  | 'variables'
  | 'buildingBlocks'
  | 'macros'
  | 'encoding'
  | 'file'
  | 'other';

/** Something that can be compared, but not shown. Where two contents differ in one, its kind and place are announced. */
export interface Detail {
  kind: DetailKind;
  /** Equal for the same thing. */
  key: string;
  /** What to call it, such as a part's or a style's name. */
  name?: string;
  /**
   * The visible change that it comes with, as `<b>` does with bold, or a list's id with its bullet (`shape`). It is not
   * announced where such a change is shown at its place. `any` stands for every visible change, and `emphasis` for
   * every change of emphasis.
   */
  shownAs?: Emphasis | 'emphasis' | 'link' | 'picture' | 'shape' | 'any';
  /** Marks only the start or end of some text, so it is not announced where text was added or removed. */
  isBorder?: boolean;
  /** One of the whole that a word processor adds by itself, so it is not announced where the older content lacks it. */
  isSupplied?: boolean;
  /** One of the whole that is there, but switched off. */
  isOff?: boolean;
  /** A width in a table, so it is not announced where the table gained or lost a column. */
  isWidth?: boolean;
  isInHead?: boolean;
}

export interface ShownPicture {
  /** A page's picture has an address, and a Word file's has bytes. */
  address?: string;
  bytes?: Uint8Array;
  /** Equal for the same picture. */
  identity: string;
  /** Undefined if there is none at all. An empty one marks decoration. */
  alt: string | undefined;
}

/** The text of a piece that is a picture. */
export const PICTURE = '\ufffc';

/**
 * Text that is alike throughout, with the details that apply to it. Where pieces end has no meaning.
 * A piece without text is an invisible thing at that position, such as a chart, a bookmark, a field's code or a tag.
 */
export interface Piece {
  /** As it shows: a symbol or a check box as its character, and a note's reference as its mark. */
  text: string;
  /** In the order of `EMPHASES`. */
  emphasis: readonly Emphasis[];
  link?: string;
  picture?: ShownPicture;
  details: readonly Detail[];
}

/** A paragraph. Every table cell has at least one, so empty cells count. */
export interface Passage {
  /** Invisible things between two paragraphs come first in the later one. */
  pieces: Piece[];
  /** The name of its style or element. */
  style: string;
  heading?: number;
  /** Its list number or bullet, as it shows. */
  label?: string;
  /** Its innermost cell. Tables are numbered within their story; rows and columns count from 1, in the table's grid. */
  cell?: { table: number; row: number; column: number };
  /** Those of the paragraph itself, and of its cell, row and table or the elements around it. */
  details: readonly Detail[];
}

/** A run of paragraphs that is compared by itself. */
export interface Story {
  /** Equal for the story that has the same place in the other content. */
  key: string;
  part?: Part;
  passages: Passage[];
  /** The invisible things after the last paragraph. */
  ending: Detail[];
}

/** All of a content: what is not text, emphasis, link, picture, style, label or cell is a detail. Only noise is left out. */
export interface Outline {
  /** The body comes first. */
  stories: Story[];
  /** Those that have no place in the text, such as settings and whole parts. They are matched by kind and name. */
  details: Detail[];
  /** Undefined where any would do, as for plain ASCII. */
  encoding?: string;
  /** What a link can lead to, as `#name`. */
  anchors: () => string[];
}

export function textOf({ pieces }: Pick<Passage, 'pieces'>): string {
  return pieces.map(({ text }) => text).join('');
}
