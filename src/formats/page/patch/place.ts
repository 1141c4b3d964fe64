import type { Paragraph, Shape } from '../../prose/model';
import { LEAVES, LISTS } from '../markup/elements';
import { withAttributes } from '../markup/tags';
import { newElement, type Page, type PageParagraph, type Path, type Wrapper } from '../model';
import { flowStart, listStart } from '../read/read-page';
import { lookalike } from './look';

/** A block beside which another is placed. */
export interface Neighbour {
  path: Path;
  shape: Shape;
  /** The page's paragraph that it looks like. */
  model?: PageParagraph;
}

/** Gives a new element of this name in the page's look, if the page has one to go by. */
export type Lookalikes = (name: string) => Wrapper | undefined;

export function withoutLeaf(path: Path): Path {
  return LEAVES.has(path.at(-1)?.name ?? '') ? path.slice(0, -1) : path;
}

function depthsOf(path: Path, isWanted: (name: string) => boolean, start = flowStart(path)): number[] {
  return path.flatMap(({ name }, depth) => (depth >= start && isWanted(name) ? [depth] : []));
}

export const listDepths = (path: Path): number[] => depthsOf(path, (name) => LISTS.has(name), listStart(path));

/** The elements around a block of this shape beside a neighbour. Lists and items of `origin` keep their attributes. */
export function containersFor(
  { style, list, variant }: Shape,
  neighbour: Neighbour,
  origin?: PageParagraph,
  like?: Lookalikes,
): Path {
  const fresh = (name: string): Wrapper => like?.(name) ?? newElement(name);
  let path = withoutLeaf(neighbour.path);
  const [quote] = depthsOf(path, (name) => name === 'blockquote');
  if (quote !== undefined && style !== 'quote' && (style === 'p' || neighbour.shape.style === 'quote'))
    path = path.slice(0, quote);
  const term = depthsOf(path, (name) => name === 'dt').at(-1);
  // Where Word shows terms as such, other text is not one.
  if (term !== undefined && variant !== 'term' && neighbour.shape.variant === 'term')
    path = [...path.slice(0, term), fresh('dd')];
  const lists = listDepths(path);
  if (list) {
    const existing = lists[list.level];
    const fits = existing !== undefined && (path[existing]?.name === 'ol') === list.ordered;
    path = existing === undefined ? path : path.slice(0, existing + Number(fits));
    const own = (isWanted: (name: string) => boolean): Wrapper | undefined => {
      const found = origin?.list ? origin.path.findLast(({ name }) => isWanted(name)) : undefined;
      return found && { ...found, items: undefined };
    };
    const name = list.ordered ? 'ol' : 'ul';
    for (let level = lists.length; level < list.level; level++) path = [...path, newElement(name), newElement('li')];
    if (!fits)
      path = [
        ...path,
        (origin?.list?.level === list.level ? own((other) => other === name) : undefined) ?? fresh(name),
      ];
    path = [...path, own((other) => other === 'li') ?? fresh('li')];
  } else if (
    lists[0] !== undefined &&
    (neighbour.shape.list || !path.slice(lists[0]).some(({ name }) => name === 'li'))
  )
    path = path.slice(0, lists[0]);
  if (!list && (variant === 'term' || variant === 'definition')) return inDefinitionList(path, variant, fresh);
  const needsQuote = style === 'quote' && depthsOf(path, (name) => name === 'blockquote').length === 0;
  return needsQuote ? [...path, newElement('blockquote')] : path;
}

/** Each term is an element of its own, while a definition may have several paragraphs. */
function inDefinitionList(path: Path, variant: 'term' | 'definition', fresh: (name: string) => Wrapper): Path {
  const name = variant === 'term' ? 'dt' : 'dd';
  const part = depthsOf(path, (other) => other === 'dt' || other === 'dd').at(-1);
  if (part === undefined) return [...path, ...(path.at(-1)?.name === 'dl' ? [] : [fresh('dl')]), fresh(name)];
  return name === 'dd' && path[part]?.name === 'dd' ? path : [...path.slice(0, part), fresh(name)];
}

/** The paragraph's own element: that of `model` with its attributes, or a new one. Loose text may need none. */
export function leafFor(
  page: Page,
  { style }: Paragraph,
  model: Path | undefined,
  options: { mayBeLoose: boolean; isCopy: boolean },
): Path {
  const name = style === 'quote' ? 'p' : style;
  const leaf = model && LEAVES.has(model.at(-1)?.name ?? '') ? model.at(-1) : undefined;
  if (!leaf?.tag) return name === 'p' && options.mayBeLoose ? [] : [newElement(name)];
  const { tag } = leaf;
  if (options.isCopy) return [name === leaf.name ? lookalike(page, leaf) : newElement(name)];
  return [
    {
      name,
      tag,
      open: withAttributes(page.source, tag, {}, name),
      close: name === leaf.name ? leaf.close : [`</${name}>`],
    },
  ];
}
