import { type Block, sameShape, type Shape } from '../../prose/model';
import type { PageBlock, Wrapper } from '../model';
import { flowStart } from '../read/read-page';
import { listDepths } from './place';

/** An element that moved with all its blocks. */
export interface MovedElement {
  element: Wrapper;
  /** Each block of the document with the page's that it is. */
  members: [Block, PageBlock][];
  /** What its new surroundings have to provide. */
  shape: Shape;
}

/** Undefined where the element can't stand without the lists around it. */
function shapeOutside(first: PageBlock, depth: number): Shape | undefined {
  if ('rows' in first) return { style: 'p' };
  const { path, list } = first;
  const isQuoted =
    first.style === 'quote' && path.slice(flowStart(path), depth).some(({ name }) => name === 'blockquote');
  const style = isQuoted ? 'quote' : 'p';
  const part = path.findLastIndex(({ name }) => name === 'dt' || name === 'dd');
  if (first.variant && part >= 0 && depth >= part) return { style, variant: first.variant };
  if (!list || (list.level === 0 && depth <= (listDepths(path)[0] ?? 0))) return { style };
  return depth >= path.findLastIndex(({ name }) => name === 'li') ? { style, list } : undefined;
}

/** Finds the elements whose blocks all stand together in a new place. */
export class MoveFinder {
  private readonly following = new Map<PageBlock, PageBlock | undefined>();
  private readonly preceding = new Map<PageBlock | undefined, PageBlock>();

  constructor(
    blocks: PageBlock[],
    private readonly originOf: (block: Block) => PageBlock | undefined,
  ) {
    this.chain(blocks);
  }

  private chain(blocks: PageBlock[]): void {
    blocks.forEach((block, index) => {
      this.following.set(block, blocks[index + 1]);
      this.preceding.set(blocks[index + 1], block);
      if ('rows' in block) for (const { cells } of block.rows) for (const cell of cells) this.chain(cell.blocks);
    });
  }

  /** Those that begin with `blocks[start]`, the outermost first. */
  *startingAt(blocks: Block[], start: number): Generator<MovedElement> {
    const first = blocks[start] && this.originOf(blocks[start]);
    if (!first) return;
    for (let depth = flowStart(first.path), element = first.path[depth]; element; element = first.path[++depth]) {
      if (/^(html|body|caption)$/.test(element.name) || this.preceding.get(first)?.path[depth] === element) continue;
      const members = this.membersOf(element, first, blocks, start);
      const shape = shapeOutside(first, depth);
      if (members && shape) yield { element, members, shape };
    }
  }

  private membersOf(
    element: Wrapper,
    first: PageBlock,
    blocks: Block[],
    start: number,
  ): MovedElement['members'] | undefined {
    const members: MovedElement['members'] = [];
    for (let old: PageBlock | undefined = first; old?.path.includes(element); old = this.following.get(old)) {
      const block = blocks[start + members.length];
      if (!block || this.originOf(block) !== old) return undefined;
      if (!('rows' in block) && !('rows' in old) && !sameShape(block, old)) return undefined;
      members.push([block, old]);
    }
    return members;
  }

  /** Whether a block is all that an element holds. */
  isAloneIn(element: Wrapper, block: PageBlock): boolean {
    return ![this.preceding.get(block), this.following.get(block)].some((other) => other?.path.includes(element));
  }
}
