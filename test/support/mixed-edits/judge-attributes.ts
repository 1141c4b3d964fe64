// Does markup stay with its words, and do new paragraphs look like their kin?
import { isPlaceholder } from './document';
import { attributeOf, isBlock, nearest, tagOf } from './page';

const TEXT_BLOCK = /^(p|h\d|pre|li|dt|dd)$/;
const MARKS = { bold: /^(b|strong)$/, italic: /^(i|em|cite|var|dfn)$/ };

const isAnchor = (node) => node.nodeName === 'a' && attributeOf(node, 'href') === undefined;
const inlineOf = ({ around }) =>
  around.filter((node) => !isBlock(node) && !isAnchor(node) && !node.nodeName.includes(':'));
/** A plain paragraph in a definition has the look of that. */
function blockOf({ around }) {
  const block = around.findLast(isBlock) ?? { nodeName: 'body', attrs: [] };
  return tagOf(block) === '<p>' && block.parentNode.nodeName === 'dd' ? block.parentNode : block;
}
const kindOf = ({ style, list }) => `${style.replace('ListParagraph', 'Normal')}${list ? ' item' : ''}`;
/** Text that stands bare in a box may get a plain paragraph, and an item's may too. */
function lookOf(spot) {
  const block = blockOf(spot);
  const isPlain = tagOf(block) === '<p>' || !TEXT_BLOCK.test(block.nodeName) || /^<(li|dd)>$/.test(tagOf(block));
  return isPlain ? 'plain' : tagOf(block);
}
const fontOf = (spot) => tagOf(nearest(spot, /^font$/)) ?? '';

/** The looks and fonts that each kind of paragraph has in the original. */
export function findLooks(paragraphs) {
  const looks = new Map();
  for (const { block, samples } of paragraphs)
    for (const { spot } of samples) {
      if (!looks.has(kindOf(block))) looks.set(kindOf(block), { blocks: new Set(), fonts: new Set() });
      looks.get(kindOf(block)).blocks.add(lookOf(spot));
      looks.get(kindOf(block)).fonts.add(spot.node ? '' : fontOf(spot));
    }
  return looks;
}

function* inlineElements({ block, ink, samples }) {
  const pasted = new Set(ink.filter(({ isPasted }) => isPasted).map(({ origin }) => origin));
  for (const item of samples.filter(({ origin }) => origin)) {
    const { origin, spot } = item;
    const isRelinked = (item.link?.replaces ?? item.link) !== origin.shown.link;
    const isUntouched = ({ nodeName }) =>
      !(nodeName === 'a' && isRelinked) &&
      !Object.entries(MARKS).some(([mark, pattern]) => item[mark] !== origin.shown[mark] && pattern.test(nodeName));
    const [was, is] = [origin, spot].map((one) => inlineOf(one).filter(isUntouched));
    const hasTravelled = item.isMoved || block.isJoined || block.isRestyled;
    const isOwn = (node) =>
      node.nodeName !== 'font' &&
      // Word doesn't show code within preformatted text as such.
      !(node.nodeName === 'code' && nearest(origin, /^pre$/)) &&
      node.spots[0].line === node.spots.at(-1).line &&
      !(block.isRestyled && origin.paragraph.isTitle) &&
      (!item.isPasted || (node.spots.every((one) => pasted.has(one)) && node.spots.length < origin.paragraph.length));
    const lost = was.find((node) => (!hasTravelled || isOwn(node)) && !is.map(tagOf).includes(tagOf(node)));
    const gained = !hasTravelled && is.find((node) => !was.map(tagOf).includes(tagOf(node)));
    if (lost) yield ['inline', item, `lost ${tagOf(lost)}`];
    else if (gained) yield ['inline', item, `gained ${tagOf(gained)}`];
  }
}

function* keptBlocks({ block, samples, table, cell }, ids) {
  const kept = samples.filter(({ origin, isPasted }) => origin && !isPasted && !origin.node);
  // Of joined paragraphs, either may give the markup.
  const check = (kind, describe) =>
    kept.length > 0 && !kept.some(({ origin }) => describe(origin) === describe(kept[0].spot))
      ? [[kind, kept[0], `is in ${describe(kept[0].spot)}, not ${describe(kept[0].origin)}`]]
      : [];
  // A moved paragraph of no look of its own takes that of its new place.
  const isFree = kept[0]?.isMoved && lookOf(kept[0].origin) === 'plain';
  if (!block.isRestyled && !isFree) yield* check('block', lookOf);
  if (kept.length === 0 || block.isJoined) return;
  if (cell?.number !== undefined && kept[0].origin.paragraph.cell === cell.number)
    yield* check('cell attributes', (spot) =>
      [/^t[dh]$/, /^tr$/, ...(table.isJoined ? [] : [/^table$/])]
        .map((name) => tagOf(nearest(spot, name))?.replace(/^<th/, '<td'))
        .join(''),
    );
  if (kept[0].isMoved || block.isRestyled) return;
  yield* check('box', ({ around }) =>
    around
      .filter(({ nodeName }) => /^(div|center|form)$/.test(nodeName))
      .map(tagOf)
      .join(''),
  );
  const id = attributeOf(blockOf(kept[0].origin), 'id');
  if (id && !ids.has(id)) yield ['block', kept[0], `lost the id ${id}`];
}

function* newBlock({ block, ink }, looks) {
  const kin = looks.get(kindOf(block));
  if (!kin || ink.some((item) => item.origin || item.isCopy || isPlaceholder(item))) return;
  const [{ spot, like }] = ink;
  if (like && lookOf(like) === lookOf(spot) && fontOf(like) === fontOf(spot)) return;
  // In a cell of its own, text needs no paragraph.
  if (!kin.blocks.has(lookOf(spot)) && !/^t[dh]$/.test(blockOf(spot).nodeName))
    yield ['look', ink[0], `is ${lookOf(spot)}, not ${[...kin.blocks].join(' or ')}`];
  // A font around nothing but a picture is no look, and one around many paragraphs is that of the place.
  const isOfPlace = nearest(spot, /^font$/)?.spots.some(({ line }) => line !== spot.line);
  if (like && !like.node && !isOfPlace && !kin.fonts.has(fontOf(spot)))
    yield ['look', ink[0], `has the font "${fontOf(spot)}"`];
}

export function* attributeFaults(paragraphs, original, page) {
  const ids = new Set(page.elements.map((node) => attributeOf(node, 'id')));
  for (const place of paragraphs) {
    // Without its bookmark, a moved and mostly rewritten paragraph is a new one.
    const { ink } = place;
    const known = ink.filter(({ origin }) => origin);
    const isRewritten = known.length < ink.length / 2 && known.every(({ isMoved }) => isMoved);
    if (!isRewritten) {
      yield* inlineElements(place);
      yield* keptBlocks(place, ids);
    }
    yield* newBlock(place, original.looks);
  }
}
