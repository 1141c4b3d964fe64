import { paragraphsIn } from '../../prose/model';
import { type ServerBlock, serverBlocks } from '../markup/server-blocks';
import { openingOf } from '../markup/lists';
import type { Page, PageBlock, PageParagraph, Path, Wrapper } from '../model';
import { objectId } from '../read/read-inline';
import { findLandmarks, type Landmark } from './landmarks';
import type { RegionName } from './names';

/** The page as a whole, or an element or a server's block in it that a new text must not enter or leave by chance. */
export interface Region {
  parent?: Region;
  holder?: Wrapper | ServerBlock;
  landmark: Landmark;
  /** Where it starts in the source. */
  start: number;
  /** Stays the same when other parts of the page change. */
  key: string;
  inner: Map<Region['holder'], Region>;
}

/** Blocks that follow each other in one region. A region with another inside it has several parts. */
export interface RegionPart {
  region: Region;
  blocks: PageBlock[];
  /** That of its mark in the document. */
  id: string;
}

/** How much more likely than its amount of text says a region is the main one. */
const MAIN_WEIGHTS = { main: 8, page: 1, section: 1, side: 0.1, header: 0.02, footer: 0.02, menu: 0.02 };

export function chainOf(region: Region): Region[] {
  return region.parent ? [...chainOf(region.parent), region] : [region];
}

export function hasCaveat(region: Region): boolean {
  return chainOf(region).some(({ landmark }) => 'caveat' in landmark);
}

/** Knows for each block of a page the region that it is in. */
export class Regions {
  readonly whole: Region = { landmark: { place: 'page' }, start: -1, key: '', inner: new Map() };
  readonly main: Region;
  private readonly landmarks: Map<Wrapper, Landmark>;
  private readonly serverBlocks: ServerBlock[];
  private readonly known = new Map<PageBlock, Region>();
  private readonly parts = new Map<PageBlock[], RegionPart[]>();
  private readonly keys = new Set<string>();

  constructor(private readonly page: Page) {
    this.landmarks = findLandmarks(page);
    this.serverBlocks = serverBlocks(page.source.text, page.masked);
    const weights = new Map<Region, number>();
    for (const paragraph of paragraphsIn(page.blocks)) {
      const region = this.placeOf(this.of(paragraph));
      const letters = paragraph.spans.reduce((sum, { text, link }) => sum + text.length * (link ? 0.2 : 1), 0);
      const weight = 'place' in region.landmark ? MAIN_WEIGHTS[region.landmark.place] : 0;
      weights.set(region, (weights.get(region) ?? 0) + letters * weight);
    }
    this.main = [...weights].sort(([, a], [, b]) => b - a)[0]?.[0] ?? this.whole;
  }

  isRegion(element: Wrapper): boolean {
    return this.landmarks.has(element);
  }

  /** Whether it is a region with a name of its own, such as the menu. */
  isPlace(element: Wrapper): boolean {
    return 'place' in (this.landmarks.get(element) ?? {});
  }

  /** Whether a paragraph holds the code that begins or ends a server's block. */
  isBorder({ atoms }: PageParagraph): boolean {
    return this.serverBlocks.some(({ start, end }) =>
      atoms.some(({ source }) => source.start === start || source.start === end),
    );
  }

  /** How many of a path's elements lead to its innermost region. */
  depthIn(path: Path): number {
    return path.findLastIndex((element) => this.isRegion(element)) + 1;
  }

  of(block: PageBlock): Region {
    let region = this.known.get(block);
    if (region) return region;
    const elements = block.path.filter((element) => this.isRegion(element));
    const holders = [...elements, ...this.serverBlocksAround(block)].sort((a, b) => startOf(a) - startOf(b));
    region = holders.reduce<Region>(
      (parent, holder) => parent.inner.get(holder) ?? this.add(parent, holder, block),
      this.whole,
    );
    this.known.set(block, region);
    return region;
  }

  /** The parts of the body or of one cell. */
  partsOf(blocks: PageBlock[]): RegionPart[] {
    let parts = this.parts.get(blocks);
    if (parts) return parts;
    this.parts.set(blocks, (parts = []));
    for (const block of blocks) {
      const [region, last] = [this.of(block), parts.at(-1)];
      if (last?.region === region) last.blocks.push(block);
      else {
        const resumes = last && chainOf(last.region).includes(region);
        parts.push({ region, blocks: [block], id: objectId(`region ${region.key} ${resumes ? last.region.key : ''}`) });
      }
    }
    return parts;
  }

  nameOf(region: Region): RegionName {
    const caveats = [
      ...new Set(chainOf(region).flatMap(({ landmark }) => ('caveat' in landmark ? landmark.caveat : []))),
    ];
    const named = this.placeOf(region);
    const { place = 'page', identifier } = 'place' in named.landmark ? named.landmark : {};
    if (named === this.main && !/^(menu|header|footer)$/.test(place)) return { place: 'main', caveats };
    return place === 'main' || place === 'section' ? { place: 'section', identifier, caveats } : { place, caveats };
  }

  private placeOf(region: Region): Region {
    return chainOf(region).findLast(({ landmark }) => 'place' in landmark) ?? this.whole;
  }

  /** Those that hold all its words. A paragraph of code alone is where it ends, since Enter after it leads there. */
  private serverBlocksAround(block: PageBlock): ServerBlock[] {
    if (this.serverBlocks.length === 0) return [];
    const atoms = 'rows' in block ? [] : block.atoms;
    const words = atoms.filter(({ text, object, tag }) => text.trim() && (!object || tag));
    const end = atoms.at(-1)?.source.end ?? block.path.at(-1)?.tag?.end ?? 0;
    const [from, to] = [words[0]?.source.start ?? end, words.at(-1)?.source.end ?? end];
    return this.serverBlocks.filter(({ content, end: closer }) => content <= from && to <= closer);
  }

  /** Twins are told apart by their text, not by their number, which would pass to the next when one is deleted. */
  private add(parent: Region, holder: Wrapper | ServerBlock, first: PageBlock): Region {
    const { source } = this.page;
    const isCode = 'kind' in holder;
    const landmark = isCode ? { caveat: holder.kind } : (this.landmarks.get(holder) ?? parent.landmark);
    const opening = isCode ? source.text.slice(holder.start, holder.content) : openingOf(source, holder);
    const isNamed = 'place' in landmark && landmark.identifier !== undefined;
    const text = isNamed ? '' : (paragraphsIn([first])[0]?.spans[0]?.text ?? '');
    let key = objectId(opening + text);
    while (this.keys.has(key)) key = objectId(key);
    this.keys.add(key);
    const region = { parent, holder, landmark, start: startOf(holder), key, inner: new Map() };
    parent.inner.set(holder, region);
    return region;
  }
}

function startOf(holder: Wrapper | ServerBlock): number {
  return 'kind' in holder ? holder.start : (holder.tag?.start ?? 0);
}
