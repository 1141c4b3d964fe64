// Does the page show what the document shows? Each check yields [kind, item, what is wrong].
import { isBoldStyle, isInk, isPlaceholder } from './document';
import { attributeOf, markupOf, nearest } from './page';

const ELEMENTS = { Quote: 'blockquote', HTMLPreformatted: 'pre', DefinitionTerm: 'dt' };

const SECTION = /^(section|article|aside|nav|header|footer)$/;

export const hrefOf = (spot) =>
  spot.around
    .filter(({ nodeName }) => nodeName === 'a')
    .map((node) => attributeOf(node, 'href'))
    .findLast((href) => href !== undefined);
const withinCell = ({ around }) => ({
  around: around.slice(around.findLastIndex(({ nodeName }) => /^t[dh]$/.test(nodeName)) + 1),
});

function* characters({ block, samples }) {
  for (const item of samples) {
    const { spot } = item;
    if (hrefOf(spot) !== item.link?.href) yield ['link', item, `leads to ${hrefOf(spot)}, not ${item.link?.href}`];
    if (isPlaceholder(item)) {
      const known = item.origin ?? item.like;
      if (known && markupOf(known.node) !== markupOf(spot.node)) yield ['placeholder', item, 'has other markup'];
      const alt = item.alt ?? attributeOf(known?.node, 'alt');
      if (known && !item.isDamaged && attributeOf(spot.node, 'alt') !== alt) yield ['alt', item, `is not ${alt}`];
      continue;
    }
    if (!isBoldStyle(block) && item.bold !== Boolean(nearest(spot, /^(b|strong)$/)))
      yield ['bold', item, `should be ${item.bold}`];
    if (item.italic !== Boolean(nearest(spot, /^(i|em|cite|var|dfn)$/)))
      yield ['italic', item, `should be ${item.italic}`];
  }
}

function* gaps({ block }, previous) {
  let [last, gap] = [undefined, ''];
  for (const item of block.items) {
    if (item.text && !isInk(item)) gap = item.text === '\n' ? '\n' : gap || ' ';
    if (!isInk(item)) continue;
    // A placeholder may stand for a block, or for nothing that shows.
    if (last && !isPlaceholder(last) && !isPlaceholder(item)) {
      if (last.spot.line !== item.spot.line) yield ['paragraph', item, 'starts a paragraph'];
      else if (gap !== item.spot.gap) yield ['space', item, `has ${JSON.stringify(item.spot.gap)} before it`];
    }
    [last, gap] = [item, ''];
  }
  const [first, before] = [block.items.find(isInk), previous?.block.items.findLast(isInk)];
  if (!before || isPlaceholder(first) || isPlaceholder(before) || first.spot.line !== before.spot.line) return;
  if (!(nearest(first.spot, /^pre$/) && first.spot.gap === '\n')) yield ['paragraph', first, 'starts no paragraph'];
}

/** HTML can't skip a level, so depth is known only where the list above doesn't either. */
function isOrderly({ blocks, index }) {
  const above = blocks[index - 1]?.list;
  return (
    blocks[index].list.level === 0 ||
    (above?.level >= blocks[index].list.level - 1 && isOrderly({ blocks, index: index - 1 }))
  );
}

function* shape(place, lists) {
  const { block, ink } = place;
  const item = ink.find((one) => !isPlaceholder(one));
  if (!item) return;
  const spot = withinCell(item.spot);
  const heading = nearest(spot, /^h\d$/)?.nodeName[1];
  if (heading !== /^Heading(\d)/.exec(block.style)?.[1] && !/^Page/.test(block.style))
    yield ['style', item, `is not ${block.style}`];
  const wanted = ELEMENTS[block.style];
  if (wanted && !nearest(item.spot, new RegExp(`^${wanted}$`))) yield ['style', item, `is in no ${wanted}`];
  if (wanted !== 'pre' && !heading && nearest(spot, /^pre$/)) yield ['style', item, 'is preformatted'];
  // A list of sections only arranges them, and Word shows no bullets for it.
  const listed = { around: spot.around.slice(spot.around.findLastIndex(({ nodeName }) => SECTION.test(nodeName)) + 1) };
  const entry = nearest(listed, /^li$/);
  const startsEntry = entry?.spots[0] === ink[0].spot;
  if (Boolean(block.list) !== startsEntry) yield ['list', item, block.list ? 'starts no item' : 'starts an item'];
  if (!block.list || !startsEntry || !isOrderly(place)) return;
  const depth = listed.around.filter(({ nodeName }) => /^[uo]l$/.test(nodeName)).length;
  if (depth !== block.list.level + 1) yield ['level', item, `is ${depth} deep, not ${block.list.level + 1}`];
  if (lists.get(block.list.id)[block.list.level] !== (entry.parentNode.nodeName !== 'ol'))
    yield ['bullet', item, 'is in the wrong kind of list'];
}

function* cells(paragraphs) {
  const partners = new Map();
  const pairs = (a, b) => (partners.get(a) ?? partners.set(a, b).get(a)) === b;
  for (const { table, row, cell, ink } of paragraphs) {
    const [item] = ink;
    const node = nearest(item.spot, /^t[dh]$/);
    if (!cell || !node) {
      if (cell || node) yield ['cell', item, cell ? 'is in no cell' : 'is in a cell'];
      continue;
    }
    const [tr, whole] = [node.parentNode, nearest(item.spot, /^table$/)];
    const column = tr.childNodes.filter(({ nodeName }) => /^t[dh]$/.test(nodeName)).indexOf(node);
    const starting = row.cells.filter(({ properties }) => !/<w:vMerge( w:val="continue")?\/>/.test(properties));
    if (!pairs(cell, node) || !pairs(node, cell) || column !== starting.indexOf(cell))
      yield ['cell', item, 'is in another cell'];
    if (!pairs(row, tr) || !pairs(tr, row)) yield ['cell', item, 'is in another row'];
    // Word joins tables that touch without being asked, so they may stay two.
    if (!table.isJoined && !(pairs(table, whole) && pairs(whole, table))) yield ['cell', item, 'is in another table'];
  }
}

export function* contentFaults(paragraphs, lists) {
  for (const [index, place] of paragraphs.entries()) {
    yield* characters(place);
    yield* gaps(place, paragraphs[index - 1]);
    yield* shape(place, lists);
  }
  yield* cells(paragraphs);
}
