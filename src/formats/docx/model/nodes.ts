import type { XmlElement } from '../../../xml/element';
import type { Field, FieldMarkType, Link } from './fields';
import type { Properties } from './formatting';
import type { ListItem } from './list-counter';
import type { CellEdges } from './table-styles';

/**
 * Every element of a story is a node, lies within a node that has no children, or is a node's `direct` properties.
 * So nothing is left out, not even noise. Whatever needs styles or lists is worked out when it is first asked for.
 */
export type Node =
  | Paragraph
  | Table
  | Row
  | Cell
  | Run
  | Hyperlink
  | SimpleField
  | ContentControl
  | TrackedChange
  | Ruby
  | Group
  | Text
  | FieldMark
  | NoteReference
  | Drawing
  | Opaque;

interface Leaf<Kind> {
  readonly kind: Kind;
  readonly element: XmlElement;
}

interface Parent<Kind> extends Leaf<Kind> {
  readonly children: readonly Node[];
}

interface Formatted<Kind> extends Parent<Kind> {
  /** Its `pPr`, `rPr`, `tblPr`, `trPr`, `tcPr` or `sdtPr`. */
  readonly direct: XmlElement | undefined;
}

export interface Paragraph extends Formatted<'paragraph'> {
  /** The innermost cell that it stands in. */
  readonly cell: Cell | undefined;
  /** Its style and those that it is based on, itself last. */
  readonly styles: readonly XmlElement[];
  /** In English and in lower case, whatever Word's language. */
  readonly styleName: string;
  /** From 1 to 9, by the name of its style or by its outline level. */
  readonly heading: number | undefined;
  readonly properties: Properties;
  /** The paragraph mark, as a run without children. */
  readonly mark: Run;
  /** Its mark is deleted or hidden, so its text runs on into the next paragraph. */
  readonly runsOn: boolean;
  readonly listItem: ListItem | undefined;
}

export interface Run extends Formatted<'run'> {
  /** The formatting in effect. Runs that are formatted alike may share the object. */
  readonly properties: Properties;
  /** Whether a switch such as `b` or `strike` is in effect. Unlike in `properties`, two kinds of style that set it cancel out. */
  isOn: (name: string) => boolean;
  readonly isHidden: boolean;
  /** Set if its font has symbols in the place of letters. */
  readonly symbolFont: string | undefined;
}

export interface Table extends Formatted<'table'> {
  /** Also those within content controls, and deleted ones. */
  readonly rows: readonly Row[];
  readonly styles: readonly XmlElement[];
}

export interface Row extends Formatted<'row'> {
  readonly cells: readonly Cell[];
  /** By a tracked change. */
  readonly isRemoved: boolean;
  readonly isHidden: boolean;
}

export interface Cell extends Formatted<'cell'> {
  readonly table: Table;
  /** Its place in the table's grid, from 0. */
  readonly row: number;
  readonly column: number;
  readonly columnSpan: number;
  /** It is merged with the cell above. */
  readonly continuesAbove: boolean;
  readonly isRemoved: boolean;
  readonly edges: CellEdges;
  /** The table's styles, and then their parts for such cells as this, the strongest last. */
  readonly styles: readonly XmlElement[];
}

export interface Hyperlink extends Parent<'hyperlink'> {
  readonly link: Link;
}

/** Its children are its result. */
export interface SimpleField extends Parent<'simpleField'> {
  readonly field: Field;
}

/** Its content is in a group, the `sdtContent`. */
export type ContentControl = Formatted<'contentControl'>;

/** Inserted, deleted or moved content. A tracked change of properties stays in the `direct` properties. */
export interface TrackedChange extends Parent<'trackedChange'> {
  /** Accepting it removes its children. */
  readonly isRemoved: boolean;
}

/** Text with a guide to its pronunciation, in the groups `rubyBase` and `rt`. */
export type Ruby = Parent<'ruby'>;

/** Any other element around content. Of an `AlternateContent`, the branch that counts is a group, and the others are opaque. */
export type Group = Parent<'group'>;

/** Letters, a tab, a line break, a special hyphen or a symbol. */
export interface Text extends Leaf<'text'> {
  /** As it shows, with the characters that a symbol font stands for. U+FFFD where only the font knows. */
  readonly text: string;
  /** The font and code of each such character. */
  readonly unknownSymbols: readonly string[];
  /** The complex fields whose result it is part of, the innermost last. */
  readonly fields: readonly Field[];
  /** It stands in a field's code, and doesn't show. */
  readonly isCode: boolean;
}

/** A piece of a complex field. The pieces of one field may lie in several paragraphs. */
export interface FieldMark extends Leaf<'fieldMark'> {
  readonly type: FieldMarkType;
  readonly field: Field;
  /** At the end of a field that shows something without having a result, such as a check box. */
  readonly text: string;
  /** The fields whose result this field is part of. */
  readonly fields: readonly Field[];
}

export interface NoteReference extends Leaf<'noteReference'> {
  readonly story: Story | undefined;
  /** The note's number as it shows. Empty for a comment, and where the text that follows is the mark. */
  readonly mark: string;
}

/** A `drawing`, `pict` or `object`: a picture, chart, shape or embedded file. */
export interface Drawing extends Leaf<'drawing'> {
  readonly textBoxes: readonly Story[];
  readonly fields: readonly Field[];
}

/** Such as a bookmark, a page break, a formula, the body's last `sectPr` or a table's grid. */
export type Opaque = Leaf<'opaque'>;

export type StoryKind = 'body' | 'header' | 'footer' | 'footnote' | 'endnote' | 'comment' | 'textBox';

/** A flow of text, as Word calls it. Each note, comment and text box is one. */
export interface Story {
  readonly kind: StoryKind;
  /** The part that it is in, whose relationships its ids refer to. */
  readonly part: string;
  readonly element: XmlElement;
  readonly children: readonly Node[];
}
