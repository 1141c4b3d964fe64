// Judges a patched page by the edited document and the original page.
import { inkOf, isInk, isMark, isText, openDocument, paragraphsIn, textOf } from './document';
import { attributeFaults, findLooks } from './judge-attributes';
import { contentFaults, hrefOf } from './judge-content';
import { findRegions, regionFaults } from './judge-regions';
import { tidinessFaults } from './judge-tidiness';
import { readPage } from './page';

const isAlike = (a, b) =>
  b &&
  !a.spot.node &&
  !b.spot.node &&
  a.spot.around === b.spot.around &&
  a.origin?.around === b.origin?.around &&
  a.bold === b.bold &&
  a.italic === b.italic &&
  a.link === b.link &&
  a.isMoved === b.isMoved &&
  a.isPasted === b.isPasted;

/** The paragraphs of text with the items that the page has. For speed, `samples` has one of each stretch of like items. */
function placed(document, { spots }) {
  inkOf(document.blocks).forEach((item, index) => (item.spot = spots[index]));
  return paragraphsIn(document.blocks)
    .filter(({ block }) => isText(block))
    .map((place) => ({ ...place, ink: place.block.items.filter(({ spot }) => spot) }))
    .filter(({ ink }) => ink.length > 0)
    .map((place) => ({ ...place, samples: place.ink.filter((item, at) => !isAlike(item, place.ink[at - 1])) }));
}

/** A fresh document to edit, whose items know where in the page they come from. */
export function openToEdit(docx, { spots }) {
  const document = openDocument(docx);
  let index = 0;
  for (const { block, cell } of paragraphsIn(document.blocks)) {
    if (cell) cell.number ??= block.id;
    if (isMark(block)) {
      block.startsAt = index;
      continue;
    }
    const ink = block.items.filter(isInk);
    const bookmark = block.items.find(({ opens }) => opens)?.bookmark;
    const facts = { bookmark, cell: cell?.number, length: ink.length, isTitle: /^Page/.test(block.style) };
    for (const item of ink) {
      item.origin = spots[index++];
      item.origin.paragraph = facts;
      item.origin.shown = { bold: item.bold, italic: item.italic, link: item.link };
      if (item.link) item.link.href ??= hrefOf(item.origin);
    }
  }
  return document;
}

/** All that is known of a page before the edits. With a `difference`, the judge can't follow it. */
export function study(html, docx) {
  const page = readPage(html, inkOf(openDocument(docx).blocks));
  if (page.difference) return page;
  const document = openToEdit(docx, page);
  const paragraphs = placed(document, page);
  // Where the unedited document departs from the judge's simple reading, it isn't held against an edit.
  for (const [kind, { origin }] of contentFaults(paragraphs, document.lists)) (origin.excused ??= new Set()).add(kind);
  for (const { ink } of paragraphs) {
    const kinds = new Set(
      ink.flatMap(({ origin }) => [...(origin.excused ?? [])]).filter((kind) => !/space|paragraph/.test(kind)),
    );
    for (const kind of kinds) for (const { origin } of ink) (origin.excused ??= new Set()).add(kind);
  }
  return { ...page, regions: findRegions(page), looks: findLooks(paragraphs) };
}

export function faultsOf(original, document, html) {
  const items = inkOf(document.blocks);
  const page = readPage(html, items);
  const excerpt = (index) => textOf(items.slice(Math.max(index, 0), index + 24));
  if (/[⟦⟧]|&#(x27e[67]|1021[45]);/i.test(html)) return ['published: the text of a placeholder or mark'];
  const at = page.spots.length;
  if (page.difference) return [`text: after "${excerpt(at - 24)}" ${page.difference}, not "${excerpt(at)}"`];

  const paragraphs = placed(document, page);
  const found = [
    ...contentFaults(paragraphs, document.lists),
    ...regionFaults(document, original),
    ...attributeFaults(paragraphs, original, page),
  ].filter(([kind, item]) => !(item.origin ?? item.like)?.excused?.has(kind));
  const firsts = new Map(
    found.reverse().map(([kind, { spot }, text]) => [kind + text, `${kind}: "${excerpt(spot.index)}" ${text}`]),
  );
  return [...[...firsts.values()].reverse(), ...tidinessFaults(original, page)];
}
