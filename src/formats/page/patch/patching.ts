import type { Block, Paragraph } from '../../prose/model';
import type { Page, PageBlock, PageParagraph, Path } from '../model';
import { ItemList } from './item-list';
import type { Kin } from './kin';
import type { Placement } from './placement';
import { ParagraphWriter } from './paragraph-writer';

/** The place of a list of blocks: the body or a cell. If none of its old ones stays, new ones go before the item at `end`. */
export interface Home {
  path: Path;
  end: number;
  /** The paragraph whose look new ones take if they have no neighbour. */
  model?: PageParagraph;
}

/** What the passes over one page share. */
export interface Patching {
  page: Page;
  items: ItemList;
  /** Which of the page's paragraphs each of the document's is. */
  origins: Map<Paragraph, PageParagraph>;
  writer: ParagraphWriter;
  placement: Placement;
  kin: Kin;
  /** The page's paragraph whose bookmark one of the document's has. */
  hintedBy: (paragraph: Paragraph) => PageParagraph | undefined;
  patchBlocks: (before: PageBlock[], after: Block[], home: Home) => void;
}
