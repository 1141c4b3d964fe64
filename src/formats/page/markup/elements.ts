import type { TextStyle } from '../../prose/model';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** Those that are one paragraph each. */
export const LEAVES = setOf('p h1 h2 h3 h4 h5 h6 pre');
export const LISTS = setOf('ul ol menu dir');
export const CELLS = setOf('td th');
/** The parts of a table that hold no text themselves. */
export const TABLE_FRAME = setOf('table thead tbody tfoot tr');

/** Those that go when their last paragraph goes. Any other block is layout, and stays. */
export const CONTENT_BLOCKS = new Set([
  ...LEAVES,
  ...LISTS,
  ...CELLS,
  ...TABLE_FRAME,
  ...setOf('li dl dt dd blockquote caption'),
]);

export const BLOCKS = new Set([
  ...CONTENT_BLOCKS,
  ...setOf(
    'html body div center address section article aside header footer nav main figure figcaption details summary fieldset legend hgroup dialog',
  ),
]);

/** A list of these only arranges them: their text is no item's, and a list inside them starts afresh. */
export const SECTIONS = setOf('section article aside nav header footer');

export const TEXT_STYLE_OF: Partial<Record<string, TextStyle>> = {
  ...{ b: 'b', strong: 'b', i: 'i', em: 'i', cite: 'i', dfn: 'i', var: 'i', u: 'u', s: 's', strike: 's', del: 's' },
  ...{ sub: '_', sup: '^', code: 'c', tt: 'c', kbd: 'c', samp: 'c' },
} as const;

export const ELEMENT_FOR: Record<TextStyle, string> = {
  b: 'strong',
  i: 'em',
  u: 'u',
  s: 's',
  _: 'sub',
  '^': 'sup',
  c: 'code',
};

export const INLINE = new Set([
  ...Object.keys(TEXT_STYLE_OF),
  ...setOf('a span font small big abbr acronym q mark time data bdi bdo label nobr ins blink ruby rt rp rb'),
]);

/** Nothing that a reader would miss. */
export const UNSEEN = setOf(
  'head title style meta link base basefont template col colgroup wbr param source track area map',
);

export const VOID = setOf('area base basefont br col embed frame hr img input link meta param source track wbr');

/** Kept whole, whatever they hold. */
export const OPAQUE = setOf(
  'script noscript select textarea button iframe object applet video audio svg math canvas picture frameset noframes xmp',
);

/** The open elements that each start tag ends, where no end tag has. */
export function endsImplicitly(open: string, next: string): boolean {
  if (open === 'p') return true;
  if (LEAVES.has(open)) return open !== 'pre' && /^h\d$/.test(next);
  if (open === 'li' || open === 'dt' || open === 'dd')
    return open === 'li' ? next === 'li' : next === 'dt' || next === 'dd';
  const startsSection = next !== 'tr' && next !== 'table' && TABLE_FRAME.has(next);
  if (CELLS.has(open) || open === 'caption') return CELLS.has(next) || next === 'tr' || startsSection;
  return open === 'tr' ? next === 'tr' || startsSection : open !== 'table' && TABLE_FRAME.has(open) && startsSection;
}
