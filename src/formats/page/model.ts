import type { Cell, Listing, TextStyle, Paragraph, Span } from '../prose/model';
import type { Piece, Range, SourceText } from '../text/source-text';
import type { BookmarkVersion } from './markup/server-code';
import type { Tag } from './markup/tags';

/** An element around some content. */
export interface Wrapper {
  name: string;
  open: Piece[];
  /** Undefined where the source leaves the end tag out. */
  close: Piece[] | undefined;
  /** The start tag, unless the element is new. */
  tag?: Tag;
  textStyle?: TextStyle;
  link?: string;
  /** For a block of the source, the indexes of its first and last item. */
  items?: { first: number; last: number };
  /** Whether any of the source's paragraphs lies in it. */
  holdsText?: boolean;
  /** Set where the lists around it show no bullets inside it. */
  isSection?: boolean;
}

/** The elements around something, the outermost first. */
export type Path = Wrapper[];

/** An inline element whose start tag is not ended within its paragraph. */
export interface OpenTag {
  element: Wrapper;
  /** The block that it is open in. One between a table's rows is open in none. */
  parent: Wrapper | 'misplaced' | undefined;
  cell: Wrapper | undefined;
}

/** Some of a paragraph's source. Without text it is nothing that Word shows, such as a comment or surplus white space. */
export interface Atom extends Span {
  source: Range;
  /** The inline elements around it. */
  path: Path;
  /** The elements that unbalanced tags put around it. For such a tag, those after it. */
  ambient: Path;
  /** An unbalanced tag. It belongs to its place in the page, not to its paragraph. */
  isUnbalancedTag?: boolean;
  /** Set for a picture. */
  tag?: Tag;
}

/** The page is a flat list of these. Writing them in order, with the tags of their paths, gives the source again. */
export interface Item {
  path: Path;
  pieces: Piece[];
  /** Set where it is a paragraph. Any other item is filler: white space, comments, the head. */
  isText?: boolean;
  /** Set where it needs no paragraph around it, as a rule or a form. */
  standsAlone?: boolean;
  /** Set where it is nothing but server-side code, which must not get a paragraph around it. */
  isCode?: boolean;
  /** Set where it is the paragraph that shows a list item's number. */
  list?: Listing;
  /** In the source, the unbalanced tags that are open after it. */
  openTags?: readonly OpenTag[];
  /** Other start tags for elements that open here. */
  openings?: Map<Wrapper, Piece[]>;
}

export interface PageParagraph extends Paragraph {
  atoms: Atom[];
  path: Path;
  /** Its index among the items. */
  index: number;
}

export interface PageCell extends Cell<PageBlock> {
  path: Path;
}

export interface PageRow {
  cells: PageCell[];
  path: Path;
}

export interface PageTable {
  rows: PageRow[];
  path: Path;
}

export type PageBlock = PageParagraph | PageTable;

export interface Page {
  source: SourceText;
  version: BookmarkVersion;
  /** The source with its server-side code hidden. */
  masked: string;
  tags: Tag[];
  items: Item[];
  blocks: PageBlock[];
}

export function newElement(name: string, attributes = ''): Wrapper {
  return { name, open: [`<${name}${attributes}>`], close: [`</${name}>`] };
}

export function sharedDepth(a: Path, b: Path): number {
  let depth = 0;
  while (depth < a.length && a[depth] === b[depth]) depth++;
  return depth;
}

/** The indexes of the items in a path's innermost element. */
export function extentOf(path: Path): { first: number; last: number } {
  return path.at(-1)?.items ?? { first: 0, last: -1 };
}

/** A flow is the blocks of the body or of one cell. */
export function flowsIn(blocks: PageBlock[]): PageBlock[][] {
  const cells = blocks.flatMap((block) => ('rows' in block ? block.rows.flatMap((row) => row.cells) : []));
  return [blocks, ...cells.flatMap((cell) => flowsIn(cell.blocks))];
}
