import { type Block, OBJECT, type Paragraph, type Picture, type Table } from '../../prose/model';
import type { Atom, Page, PageBlock, PageParagraph, PageTable } from '../model';
import { alignmentAt, hiddenFinder, languageFinder } from '../read/appearance';
import { labelOf, MARK_SIGN } from '../regions/names';
import { hasCaveat, type Region, type RegionPart, Regions } from '../regions/regions';
import { joinedSpans } from '../spans';
import { withTableLayout } from './table-layout';

/** A page's blocks as the editor gets to see them. */
export class PageView {
  private readonly regions: Regions;
  private readonly languageAt: ReturnType<typeof languageFinder>;
  private readonly isHidden: ReturnType<typeof hiddenFinder>;
  /** The region of the text that was shown last. */
  private latest: Region;

  /** `pictures` are by their placeholders' ids, and `language` is that of the regions' names. */
  constructor(
    private readonly page: Page,
    private readonly pictures: Map<string | undefined, Picture | undefined>,
    private readonly language: string,
  ) {
    this.regions = new Regions(page);
    this.latest = this.regions.whole;
    this.languageAt = languageFinder(page.source);
    this.isHidden = hiddenFinder(page.source);
  }

  blocks(): Block[] {
    const blocks = this.flow(this.page.blocks);
    const last = blocks.at(-1);
    const isStyled = last && !('rows' in last) && (last.style !== 'p' || (last.list ?? last.variant ?? last.alignment));
    // Word is reported to take the style off the last paragraph that it inserts.
    return isStyled ? [...blocks, { style: 'p', spans: [], hints: [] }] : blocks;
  }

  /** A cell's border shows by itself, so a cell of one region gets a mark only where a caveat begins or ends. */
  private flow(blocks: PageBlock[]): Block[] {
    const parts = this.regions.partsOf(blocks);
    return parts.flatMap((part) => {
      const { region } = part;
      const isEmpty = part.blocks.every((block) => !('rows' in block) && block.spans.length === 0);
      const changesCaveat = region !== this.latest && (hasCaveat(region) || hasCaveat(this.latest));
      if (!isEmpty) this.latest = region;
      const shown = part.blocks.map((block) => ('rows' in block ? this.table(block) : this.paragraph(block)));
      return parts.length > 1 || (changesCaveat && !isEmpty) ? [this.mark(part), ...shown] : shown;
    });
  }

  private table(table: PageTable): Table {
    return withTableLayout(this.page, table, (blocks) => this.flow(blocks));
  }

  private mark({ id, region }: RegionPart): Paragraph {
    const object = { id, label: MARK_SIGN + labelOf(this.regions.nameOf(region), this.language) };
    return { style: 'p', variant: 'regionMark', spans: [{ text: OBJECT, textStyles: '', object }], hints: [] };
  }

  private paragraph(paragraph: PageParagraph): Paragraph {
    const { atoms, path } = paragraph;
    const isHidden = (atom: Atom): boolean => atom.path.some(this.isHidden);
    const spans = atoms.some(isHidden)
      ? joinedSpans(atoms.map((atom) => ({ ...atom, isHidden: isHidden(atom) })))
      : paragraph.spans;
    return {
      ...paragraph,
      spans: spans.map((span) => (span.object ? { ...span, picture: this.pictures.get(span.object.id) } : span)),
      alignment: alignmentAt(this.page.source, path),
      language: this.languageAt(path),
    };
  }
}
