import { groupBy } from '../../prose/align';
import { type Paragraph, sameLook } from '../../prose/model';
import { CONTENT_BLOCKS, LEAVES, LISTS } from '../markup/elements';
import { flowsIn, type Page, type PageBlock, type PageParagraph, type PageTable, type Wrapper } from '../model';
import { flowStart } from '../read/read-page';
import { hasCaveat, type Regions } from '../regions/regions';
import { isLayout } from '../show/table-layout';
import { inlineLookOf, lookKey } from './look';

/** Enough to tell which look is the usual one. */
const SAMPLE = 200;

export const hasWords = ({ spans }: PageParagraph): boolean => spans.some(({ text, object }) => text.trim() && !object);
const cellOf = ({ path }: PageBlock): Wrapper | undefined => path[flowStart(path) - 1];
/** A list or a table with an id is one of its kind. */
const isUnique = (element: Wrapper | undefined): boolean => element?.tag?.attributes.id !== undefined;

function commonest<T>(candidates: T[], keyOf: (candidate: T) => string): T | undefined {
  return [...groupBy(candidates.slice(0, SAMPLE), keyOf).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

/** Finds, for a new block without a neighbour of its kind, the one that shows how such blocks look in that region. */
export class Kin {
  private readonly found = new Map<PageBlock | undefined, Map<string, PageParagraph | undefined>>();
  private all: PageBlock[] | undefined;
  private sections: Map<Wrapper, PageParagraph> | undefined;

  constructor(
    private readonly page: Page,
    private readonly regions: Regions,
  ) {}

  private get blocks(): PageBlock[] {
    return (this.all ??= flowsIn(this.page.blocks).flat());
  }

  /** Headings and code look the same in every cell, while other text is set for its own. */
  private around(beside: PageBlock, inAnyCell: boolean): PageBlock[] {
    const [region, cell] = [this.regions.of(beside), cellOf(beside)];
    const inRegion = this.blocks.filter((block) => this.regions.of(block) === region);
    return inAnyCell ? inRegion : inRegion.filter((block) => cellOf(block) === cell);
  }

  paragraphLike(paragraph: Paragraph, beside: PageBlock | undefined): PageParagraph | undefined {
    const { style, variant, list } = paragraph;
    const key = [style, variant, list?.level, list?.ordered].join();
    const known = this.found.get(beside) ?? new Map<string, PageParagraph | undefined>();
    if (!known.has(key)) this.found.set(beside, known.set(key, this.search(paragraph, beside)));
    return known.get(key);
  }

  private search(paragraph: Paragraph, beside: PageBlock | undefined): PageParagraph | undefined {
    const isSpecial = /^h|pre/.test(paragraph.style) || paragraph.variant?.endsWith('title') === true;
    const near = beside ? this.alikeIn(this.around(beside, isSpecial), paragraph) : [];
    const isVisible = (block: PageBlock): boolean => !hasCaveat(this.regions.of(block));
    const alike = near.length > 0 || !isSpecial ? near : this.alikeIn(this.blocks.filter(isVisible), paragraph);
    return commonest(alike, (model) =>
      [...model.path.slice(-1).filter(({ name }) => LEAVES.has(name)), ...inlineLookOf(this.page, model)]
        .map((element) => lookKey(this.page, element))
        .join(''),
    );
  }

  private alikeIn(blocks: PageBlock[], paragraph: Paragraph): PageParagraph[] {
    return blocks
      .filter((block): block is PageParagraph => !('rows' in block) && sameLook(block, paragraph) && hasWords(block))
      .filter(({ list, path }) =>
        list
          ? !isUnique(path.findLast(({ name }) => LISTS.has(name)))
          : !path.slice(flowStart(path)).some(isPartOfMore),
      );
  }

  tableLike(beside: PageBlock): PageTable | undefined {
    const tables = this.around(beside, false)
      .filter((block) => 'rows' in block)
      .filter((table) => !isLayout(this.page.source, table) && !isUnique(table.path.at(-1)));
    return commonest(tables, ({ path }) =>
      path
        .slice(-1)
        .map((element) => lookKey(this.page, element))
        .join(),
    );
  }

  /** Whether an element is one of several alike that each begin with a heading of this style. */
  isSection(element: Wrapper, { style }: Paragraph): boolean {
    this.sections ??= this.findSections();
    return this.sections.get(element)?.style === style;
  }

  private findSections(): Map<Wrapper, PageParagraph> {
    const firsts = new Map<Wrapper, PageBlock>();
    const longer = new Set<Wrapper>();
    for (const block of this.blocks)
      for (const element of block.path.slice(flowStart(block.path)))
        if (firsts.has(element)) longer.add(element);
        else firsts.set(element, block);
    const headed = [...firsts].filter(
      (entry): entry is [Wrapper, PageParagraph] =>
        longer.has(entry[0]) &&
        !CONTENT_BLOCKS.has(entry[0].name) &&
        'style' in entry[1] &&
        entry[1].style.startsWith('h'),
    );
    const kinds = groupBy(headed, ([element, { style }]) => style + lookKey(this.page, element));
    return new Map([...kinds.values()].filter(({ length }) => length > 1).flat());
  }
}

/** Text in these has their look, not that of the text around them. */
function isPartOfMore({ name }: Wrapper): boolean {
  return /^(li|caption|figcaption|form|summary)$/.test(name);
}
