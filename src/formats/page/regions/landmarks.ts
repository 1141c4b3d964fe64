import { groupBy } from '../../prose/align';
import { paragraphsIn } from '../../prose/model';
import { CONTENT_BLOCKS } from '../markup/elements';
import { attributeOf } from '../markup/tags';
import type { Page, PageParagraph, Wrapper } from '../model';
import { hiddenFinder } from '../read/appearance';
import { type Caveat, type Place, placeNamedBy } from './names';

/** What makes an element a region of its page. */
export type Landmark = { place: Place; identifier?: string } | { caveat: Caveat };

const SERVER_ELEMENTS: [RegExp, Caveat][] = [
  [/(:|^cf|^vip).*(each|tokens|iterat|loop|repeat|while|:for$)/, 'loop'],
  [/(:|^cf|^vip)\w*(if|when|otherwise|else|present|equal|empty|match|authorize)$/, 'condition'],
];
/** Besides layout, these may be a menu or a footer by themselves. */
const NAMEABLE = /^(ul|ol|menu|p|table)$/;

const isLayout = ({ name }: Wrapper): boolean => !CONTENT_BLOCKS.has(name) && !/^(html|body)$/.test(name);
/** An empty paragraph outside a cell stands for an empty region. */
const showsSomething = ({ atoms, path }: PageParagraph): boolean =>
  (atoms.length === 0 && path.slice(-1).some(isLayout)) ||
  atoms.some(({ text, object, tag }) => (object ? tag?.name === 'img' : text.trim()));

/** For each element that holds words or pictures, those of its children that do. Loose text counts as undefined. */
function childrenOf(paragraphs: PageParagraph[]): Map<Wrapper | undefined, Set<Wrapper | undefined>> {
  const children = new Map<Wrapper | undefined, Set<Wrapper | undefined>>();
  for (const { path } of paragraphs.filter(showsSomething))
    for (let depth = path.length; depth >= 0; depth--) {
      const known = children.get(path[depth - 1]);
      if (known?.add(path[depth])) break;
      children.set(path[depth - 1], new Set([path[depth]]));
    }
  return children;
}

/** The elements that are regions: what is hidden or up to the server, what has a region's name, and the parts of the page's frame. */
export function findLandmarks({ source, blocks }: Page): Map<Wrapper, Landmark> {
  const children = childrenOf(paragraphsIn(blocks));
  const attribute = ({ tag }: Wrapper, name: string): string => attributeOf(source, tag, name)?.trim() ?? '';
  // Ids tell plain boxes apart, but not the sections of one article.
  const kindOf = (element: Wrapper): string =>
    `${element.name} ${attribute(element, 'class') || (/^(section|article)$/.test(element.name) ? '' : attribute(element, 'id'))}`;
  const elements = [...children.keys()].filter((element) => element !== undefined);
  const kinds = groupBy(elements, kindOf);
  const isHidden = hiddenFinder(source);
  const landmarks = new Map<Wrapper, Landmark>();

  function landmarkOf(element: Wrapper, isOfFrame: boolean, inArticle: boolean): Landmark | undefined {
    const { name } = element;
    const caveat = isHidden(element) ? 'hidden' : SERVER_ELEMENTS.find(([pattern]) => pattern.test(name))?.[1];
    if (caveat) return /^(html|body)$/.test(name) ? undefined : { caveat };
    if (!isLayout(element) && !NAMEABLE.test(name)) return undefined;
    const isUnique = kinds.get(kindOf(element))?.length === 1;
    const ownName = /^(nav|aside|main)$/.test(name) || (!inArticle && (isUnique || name !== 'article')) ? name : '';
    const given = [attribute(element, 'id'), isUnique && !inArticle ? attribute(element, 'class') : ''];
    const words = [ownName, attribute(element, 'role'), ...given].join(' ');
    const place = placeNamedBy(words);
    const identifier = /[\w-]{1,30}/.exec(given.join(' '))?.[0];
    if (place && (isLayout(element) || place !== 'main')) return { place, identifier };
    return isOfFrame && isUnique && identifier ? { place: 'section', identifier } : undefined;
  }

  /** `isTop` holds down to the level at which the page first divides. */
  function visit(parent: Wrapper | undefined, isTop: boolean, inArticle: boolean): void {
    const inner = [...(children.get(parent) ?? [])];
    const onlyBoxes = inner.length > 1 && inner.every((element) => element && isLayout(element));
    for (const element of inner) {
      if (!element) continue;
      const isOfFrame = onlyBoxes && !inArticle && (isTop || attribute(element, 'id') !== '');
      const landmark = landmarkOf(element, isOfFrame, inArticle);
      if (landmark) landmarks.set(element, landmark);
      visit(element, isTop && inner.length === 1, inArticle || /^(article|section)$/.test(element.name));
    }
  }

  visit(undefined, true, false);
  return landmarks;
}
