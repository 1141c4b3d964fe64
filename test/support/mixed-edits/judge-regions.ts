// A region is a landmark, a hidden box, a loop or condition written as a tag, or one of the outermost boxes that
// hold several paragraphs but not the whole page.
import { isInk, isMark, paragraphsIn } from './document';
import { attributeOf, tagOf } from './page';

const LANDMARK = /^(header|footer|nav|main|aside|c:(foreach|if|when|otherwise))$/;
const nameOf = (node) => (node.regionName ??= `${tagOf(node)}${attributeOf(node, 'id') ?? ''}`);
const isHidden = (node) =>
  attributeOf(node, 'hidden') !== undefined || /display:\s*none/.test(attributeOf(node, 'style'));

/** Notes each spot's region, and returns the regions' elements. */
export function findRegions({ spots }) {
  const isPart = (node) => node.spots.length < spots.length;
  const isBox = (node) => /^(div|section|article)$/.test(node.nodeName) && isPart(node);
  const regions = new Set();
  for (const spot of spots) {
    const before = spots[spot.index - 1];
    if (before?.around === spot.around) {
      [spot.regions, spot.region] = [before.regions, before.region];
      continue;
    }
    const box = spot.around.find(isBox);
    const holdsSeveral = box && box.spots[0].line !== box.spots.at(-1).line;
    spot.regions = spot.around.filter(
      (node) => (node === box && holdsSeveral) || (isPart(node) && (LANDMARK.test(node.nodeName) || isHidden(node))),
    );
    spot.region = spot.regions.map(nameOf).join(' ');
    for (const node of spot.regions) regions.add(node);
  }
  return [...regions];
}

const stayed = (item) => item.origin && !item.isMoved;

/** The stretch of the original between the nearest marks or unmoved texts. Any region in it may have been meant. */
function stretchAround(all, at, length) {
  const start = (block) => (isMark(block) ? block.startsAt : block.items.find(stayed)?.origin.index);
  const end = (block) => (isMark(block) ? block.startsAt : block.items.findLast(stayed)?.origin.index);
  const own = all[at];
  if (start(own) !== undefined) return [start(own), end(own)];
  const isFixed = (block) => start(block) !== undefined;
  const [before, after] = [all.slice(0, at).findLast(isFixed), all.slice(at + 1).find(isFixed)];
  const [low, high] = [before ? end(before) : 0, after ? start(after) - (isMark(after) ? 1 : 0) : length - 1];
  // The next paragraph's bookmark, stretched over this one, tells that it was typed there.
  const opened = own.items.find(({ opens }) => opens)?.bookmark;
  const next = after?.items.find(stayed)?.origin;
  const isInside = opened && next?.region && next.paragraph.bookmark === opened;
  return [isInside ? high : Math.min(low, high), Math.max(low, high)];
}

export function* regionFaults(document, original) {
  const all = paragraphsIn(document.blocks).map(({ block }) => block);
  const staying = new Set(all.flatMap(({ items }) => items.filter(stayed).map(({ origin }) => origin)));
  const known = new Set(original.regions.map(nameOf));
  // A region whose text has all moved or gone may have gone with it.
  const fixed = new Set(original.regions.filter(({ spots }) => spots.some((spot) => staying.has(spot))).map(nameOf));
  for (const [at, block] of all.entries()) {
    const item = !isMark(block) && block.items.find((one) => isInk(one) && one.spot);
    if (!item) continue;
    const [low, high] = stretchAround(all, at, original.spots.length);
    const carried = (item.origin ?? item.like)?.regions.map(nameOf).filter((name) => !fixed.has(name)) ?? [];
    const key = ({ around }) =>
      [...new Set(around.map(nameOf))]
        .filter((name) => known.has(name) && (stayed(item) || !carried.includes(name)))
        .join(' ') || 'the body';
    const allowed = new Set(
      original.spots
        .slice(low, high + 1)
        .filter((spot, nth, some) => spot.around !== some[nth - 1]?.around)
        .map(key),
    );
    if (!allowed.has(key(item.spot)))
      yield ['region', item, `is in ${key(item.spot)}, not in ${[...allowed].join(' or ')}`];
  }
}
