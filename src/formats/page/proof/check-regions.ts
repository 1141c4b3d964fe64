import { commonSubsequence } from '../../prose/align';
import type { Finding } from '../../prose/model';
import { CONTENT_BLOCKS } from '../markup/elements';
import type { ServerBlock } from '../markup/server-blocks';
import type { Patch } from '../patch/patch-page';
import { flowStart } from '../read/read-page';
import { chainOf, type Region, type RegionPart } from '../regions/regions';
import type { Line, Position } from './lines';
import type { Provenance } from './provenance';

export interface Evidence {
  wanted: Line[];
  shown: Line[];
  provenance: Provenance;
  /** Those of the patched page. */
  serverBlocks: () => ServerBlock[];
  isMoved: (offset: number) => boolean;
  /** Whether the document has a placeholder for the code at this offset of the original. */
  isShown: (offset: number) => boolean;
}

const isBox = ({ holder }: Region): boolean => holder !== undefined && 'name' in holder && holder.name !== 'li';
const allIn = (region: Region): Region[] => [region, ...[...region.inner.values()].flatMap(allIn)];

/** Each new or moved block is in the regions that the document shows it in, and in no other. */
export function checkRegions({ placed, regions }: Patch, evidence: Evidence): Finding[] {
  const { wanted, shown, provenance, isMoved, isShown } = evidence;
  if (!placed?.size || !regions?.whole.inner.size) return [];
  // Where placeholders show a loop's ends, the order of the text is the proof. A list that is a menu can't hold a paragraph.
  const counts = ({ holder, landmark, start }: Region): boolean =>
    holder !== undefined &&
    !isMoved(start) &&
    ('kind' in holder
      ? !isShown(start) || !isShown(holder.end)
      : 'caveat' in landmark || !CONTENT_BLOCKS.has(holder.name));
  const starts = new Set(
    allIn(regions.whole)
      .filter(counts)
      .map(({ start }) => start),
  );
  const serverBlocks = evidence.serverBlocks();
  const keyOf = (offsets: (number | undefined)[]): string =>
    [...new Set(offsets)]
      .filter((offset) => starts.has(offset ?? -1))
      .sort()
      .join();
  const actual = ({ start, cell, blocks }: Position): string => {
    const code = serverBlocks.filter((block) => block.start > cell && block.content <= start && start < block.end);
    return keyOf([...blocks, ...code.map((block) => block.start)].map((offset) => provenance.originOf(offset)));
  };
  const expected = ({ region, blocks }: RegionPart): string => {
    const { path = [] } = blocks[0] ?? {};
    const cell = path[flowStart(path) - 1]?.tag?.start ?? -1;
    return keyOf(chainOf(region).flatMap(({ start }) => (start > cell ? start : [])));
  };
  const keys = (lines: Line[]): string[] => lines.map(({ key }) => key);
  return [...commonSubsequence(keys(wanted), keys(shown))].flatMap(([at, from]): Finding[] => {
    const [block, { position, text = '' } = {}] = [wanted[from]?.block, shown[at]];
    const parts = (block && placed.get(block)) ?? [];
    // A paragraph after a list can't be in what holds only for some of its items.
    const isItem = (one: object | undefined): boolean => one !== undefined && 'list' in one && one.list !== undefined;
    if (
      !isItem(block) &&
      parts.some(({ blocks, region }) => 'caveat' in region.landmark && blocks.every(isItem) && !isBox(region))
    )
      return [];
    const isAmiss =
      position && position.start >= 0 && parts.length > 0 && !parts.map(expected).includes(actual(position));
    return isAmiss ? [{ kind: 'region', text: text || (shown.slice(at).find((line) => line.text)?.text ?? '') }] : [];
  });
}
