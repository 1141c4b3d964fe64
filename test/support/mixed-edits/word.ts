// What Word does with the keys and the clipboard. Items keep `origin`, their place in the page, for the judge.
import { inkOf, isInk, isPlaceholder, isText, paragraphsIn, placesIn, textOf } from './document';

export const pick = (document, dice, fits: (block, place) => unknown = () => true) =>
  dice.choose(paragraphsIn(document.blocks).filter((place) => isText(place.block) && fits(place.block, place)));
export const quote = (items) => `"${textOf(items).slice(0, 40)}"`;
export const isProse = ({ style }) => style !== 'HTMLPreformatted';

/** Each word as the indexes of its first item and the one after its last. */
export function wordsOf({ items }) {
  const words = [];
  items.forEach((item, index) => {
    if (!isInk(item) || isPlaceholder(item)) return;
    if (words.at(-1)?.[1] === index) words.at(-1)[1]++;
    else words.push([index, index + 1]);
  });
  return words;
}

/** Some neighbouring words, never all of the paragraph's if it has several. */
export function selectWords(block, dice, most = 3) {
  const words = wordsOf(block);
  const count = Math.max(1, Math.min(dice.between(1, most), words.length - 1));
  const first = dice.between(0, words.length - count);
  return [words[first][0], words[first + count - 1][1]];
}

/** Text in the format of `model`. It is part of a link only when typed inside one. */
export function typed(text, model?, link?) {
  const { bold = false, italic = false, rest = '', style } = model ?? {};
  const format = { bold, italic, rest, style: style === 'Hyperlink' && !link ? undefined : style };
  return [...text].map((text) => ({ text, ...format, link, like: model?.origin ?? model?.like }));
}

/** Of deleted items, the ends of bookmarks that reach beyond them stay. */
export const survivors = (items) =>
  items.filter(({ bookmark }) => bookmark && items.filter((other) => other.bookmark === bookmark).length === 1);

export function erase({ items }, from, to) {
  const gone = items.slice(from, to);
  // A bookmark whose text goes, but not its paragraph, stays empty.
  items.splice(from, to - from, ...gone.filter(({ bookmark }) => bookmark));
  return gone.filter(({ text }) => text);
}

export const paragraphLike = ({ id, style, list, rest }, dice, items = []) => ({
  id: dice.idNear(id),
  style,
  list,
  rest,
  items,
});
export const plainParagraph = (id, dice, items = []) =>
  paragraphLike({ id, style: 'Normal', rest: '' } as never, dice, items);

export function enterAtEnd(document, { block, blocks }, dice, text) {
  const next = document.nextStyles.get(block.style) ?? block.style;
  const last = block.items.findLast(({ text }) => text);
  const fresh =
    next === block.style
      ? paragraphLike(block, dice, typed(text, last))
      : { ...plainParagraph(block.id, dice, typed(text)), style: next };
  blocks.splice(blocks.indexOf(block) + 1, 0, fresh);
  return fresh;
}

/** What goes in at a paragraph's start goes inside its bookmark. */
export function insertBefore({ block, blocks }, paragraphs) {
  const hasOwn = paragraphs.some(({ items }) => items.some(({ bookmark }) => bookmark));
  if (block.items[0]?.opens && !hasOwn) paragraphs[0].items.unshift(block.items.shift());
  blocks.splice(blocks.indexOf(block), 0, ...paragraphs);
}

export function splitAt({ block, blocks, index }, at, dice) {
  const tail = { ...block, id: dice.idNear(block.id), items: block.items.splice(at) };
  blocks.splice(index + 1, 0, tail);
  return tail;
}

/** Takes paragraphs out, with the bookmarks that lie wholly inside them. */
export function takeOut({ blocks, index }, count) {
  const taken = blocks.splice(index, count);
  const staying = survivors(taken.flatMap(({ items }) => items));
  for (const one of taken) one.items = one.items.filter((item) => !staying.includes(item));
  // The last paragraph of a cell or of the document can only be emptied.
  if (index === blocks.length) blocks.push({ ...taken.at(-1), list: undefined, items: [] });
  blocks[index].items?.unshift(...staying);
  return taken;
}

export function bulletsOn(document, block, blocks, dice) {
  const above = blocks[blocks.indexOf(block) - 1]?.list;
  const continues = above && document.lists.get(above.id)[above.level];
  block.list = continues ? above : { id: dice.between(1000, 1e6), level: 0 };
  if (!continues) {
    document.lists.set(block.list.id, Array(9).fill(true));
    document.newLists.push(block.list.id);
  }
  if (block.style === 'Normal') block.style = 'ListParagraph';
  block.isRestyled = true;
}

export function joinTouchingTables(document) {
  for (const { block, blocks, index } of placesIn(document.blocks).reverse()) {
    const above = blocks[index - 1];
    if (!block.rows || !above?.rows) continue;
    above.rows.push(...block.rows);
    if (block.grid.length > above.grid.length) above.grid = block.grid;
    above.isJoined = true;
    blocks.splice(index, 1);
  }
}

export function occursOnce(document, items) {
  return textOf(inkOf(document.blocks)).split(textOf(items.filter(isInk))).length === 2;
}

/** Where a move passes no more than it carries, the file can't tell which of the two moved. */
export function noteMove(moved, passed) {
  const [carried, overtaken] = [inkOf(moved), inkOf(passed)];
  const isSwap = paragraphsIn(passed).length <= paragraphsIn(moved).length + 1 || overtaken.length <= carried.length;
  for (const item of isSwap ? [...carried, ...overtaken] : carried) item.isMoved = true;
}

/** Makes items count as typed, where nothing in the file tells where they came from. */
export const withoutOrigin = (items) =>
  items
    .filter(({ text }) => text)
    .map((item) => ({ ...item, origin: undefined, like: item.origin ?? item.like, isCopy: true }));
