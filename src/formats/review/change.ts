import type { DetailKind, Emphasis, Part } from './outline';

export interface Stretch {
  text: string;
  change: 'same' | 'added' | 'removed';
  /** As the text has it, on the side where it stands. */
  emphasis?: readonly Emphasis[];
  /** For text that stayed: how its emphasis changed. */
  gained?: Emphasis[];
  lost?: Emphasis[];
}

/** A passage that differs. One that is `reformatted` has the same words. */
export interface Difference {
  stretches: Stretch[];
  reformatted: boolean;
}

/** Rows and columns count from 1, and are named by their first cell. A whole row has no column. */
export interface CellPlace {
  row: number;
  rowName?: string;
  column?: number;
  columnName?: string;
}

/** A difference of any kind. Without `about`, it is one of words or of emphasis. */
export interface Change extends Difference {
  about?: 'link' | 'picture' | 'style' | 'numbering' | 'move' | 'column' | 'unshown';
  part?: Part;
  cell?: CellPlace;
  /** For a Word file's picture: the one that went, and the one that came. */
  pictures?: [Uint8Array | undefined, Uint8Array | undefined];
  /** For what can't be shown: its kind, and the names of the things that differ. */
  kind?: DetailKind;
  names?: string[];
  /** How the paragraphs begin at which that stands. For a move, the one that it now follows. */
  places?: string[];
  /** For each place, the words that it applies to. Empty where that is none or all of them. */
  words?: string[];
  /** It stands in a page's head, and so at no paragraph. */
  isInHead?: boolean;
  /** For a column, and for what belongs to the whole file. */
  how?: 'added' | 'removed' | 'changed';
}
