// Edits of whole paragraphs and their borders.
import { inkOf, isInk, isMark, isPlaceholder, isText, paragraphsIn } from './document';
import {
  bulletsOn,
  enterAtEnd,
  insertBefore,
  isProse,
  noteMove,
  occursOnce,
  paragraphLike,
  pick,
  plainParagraph,
  quote,
  splitAt,
  survivors,
  takeOut,
  typed,
  withoutOrigin,
  wordsOf,
} from './word';

const isBody = ({ style }) => /^(Normal|ListParagraph)$/.test(style);
const isSplittable = (block) => wordsOf(block).length >= 2;
const middleOf = (block, dice) => dice.oneOf(wordsOf(block).slice(1))[0];
const regionOf = (block) => block?.items?.find(({ origin }) => origin)?.origin.region;
const isBorder = (block, neighbour) => !neighbour || isMark(neighbour) || regionOf(neighbour) !== regionOf(block);

/** An edit at one paragraph. */
const at = (fits, change) => (document, dice) => {
  const place = pick(document, dice, fits);
  const said = place && quote(place.block.items);
  const more = place && change({ ...place, place, document, dice });
  return place && more !== false && (typeof more === 'string' ? `${said} ${more}` : said);
};
const anywhere = () => true;

const typeAfter = ({ document, place, dice }) => enterAtEnd(document, place, dice, dice.words(2, 6));
function typeBefore({ block, place, dice }) {
  const fresh = paragraphLike(block, dice, typed(dice.words(2, 6), block.items.find(isInk)));
  insertBefore(place, [fresh]);
}
const split = ({ block, place, dice }) => splitAt(place, middleOf(block, dice), dice);

/** How many paragraphs of text follow each other from here, up to a random few. */
function runLength({ blocks, index }, dice) {
  const most = dice.oneOf([1, 1, 2, 3, 4]);
  let count = 1;
  while (count < most && isText(blocks[index + count])) count++;
  return count;
}

function joinWith({ block, blocks, index }, count, from, to) {
  const later = blocks.splice(index + 1, count);
  const last = later.at(-1);
  const gone = [
    ...block.items.splice(from),
    ...later.slice(0, -1).flatMap(({ items }) => items),
    ...last.items.splice(0, to),
  ];
  block.items.push(...survivors(gone), ...last.items);
  block.isRestyled ||= last.isRestyled || block.style !== last.style || block.list?.id !== last.list?.id;
  block.isJoined = true;
}

function move({ document, place, blocks, index, dice }) {
  const count = runLength(place, dice);
  const run = blocks.slice(index, index + count);
  const target = pick(document, dice, (block) => !run.includes(block) && block !== blocks[index + count]);
  if (!target) return false;
  const all = paragraphsIn(document.blocks).map(({ block }) => block);
  const [from, to] = [all.indexOf(run[0]), all.indexOf(target.block)];
  const keepsBookmarks = dice.chance(0.5);
  const isKnown = run.map(({ items }) => keepsBookmarks || occursOnce(document, items));
  noteMove(run, to < from ? all.slice(to, from) : all.slice(from + count, to));
  takeOut(place, count).forEach((one, nth) => {
    if (!keepsBookmarks) one.items = one.items.filter(({ bookmark }) => !bookmark);
    if (!isKnown[nth]) one.items = withoutOrigin(one.items);
  });
  insertBefore(target, run);
  return `(${count}, ${keepsBookmarks ? 'with' : 'without'} bookmarks) before ${quote(target.block.items)}`;
}

function copy({ document, place, blocks, index, dice }) {
  const run = blocks.slice(index, index + runLength(place, dice));
  // A copy of a form or script would double its ids at the editor's own wish.
  if (inkOf(run).some((item) => isPlaceholder(item) && !item.text.startsWith('⟦🖼'))) return false;
  // Right beside its original, nothing tells which is the copy.
  const target = pick(document, dice, (block) => !run.includes(block) && block !== blocks[index + run.length]);
  if (!target) return false;
  insertBefore(
    target,
    run.map((one) => paragraphLike(one, dice, withoutOrigin(one.items))),
  );
  return `(${run.length}) before ${quote(target.block.items)}`;
}

const shift =
  (step) =>
  ({ block }) =>
    Object.assign(block, { list: { ...block.list, level: block.list.level + step }, isRestyled: true });

export const PARAGRAPH_EDITS = {
  'Enter at the end': at(anywhere, typeAfter),
  'Enter at the start': at(anywhere, typeBefore),
  'Enter at the end of a region': at((block, { blocks, index }) => isBorder(block, blocks[index + 1]), typeAfter),
  'Enter at the start of a region': at((block, { blocks, index }) => isBorder(block, blocks[index - 1]), typeBefore),
  'Enter twice after a list': at(
    ({ list }, { blocks, index }) => list?.level === 0 && !blocks[index + 1]?.list,
    ({ block, blocks, index, dice }) =>
      blocks.splice(index + 1, 0, plainParagraph(block.id, dice, typed(dice.words(2, 6)))),
  ),
  'new heading with a paragraph': at(
    (block) => isBody(block) && !block.list,
    ({ document, block, blocks, index, dice }) => {
      const heading = { ...plainParagraph(block.id, dice, typed(dice.words())), style: `Heading${dice.between(2, 3)}` };
      blocks.splice(index + 1, 0, heading);
      typeAfter({ document, place: { block: heading, blocks }, dice });
    },
  ),
  split: at(isSplittable, split),
  'split and type between': at(isSplittable, (where) => split(where) && typeAfter(where)),
  'split and give bullets': at(
    (block) => isSplittable(block) && isBody(block) && !block.list,
    (where) => {
      const halves = [where.block, split(where)].slice(where.dice.between(0, 1));
      for (const half of halves) bulletsOn(where.document, half, where.blocks, where.dice);
    },
  ),
  join: at(
    (_, { blocks, index }) => isText(blocks[index + 1]),
    ({ block, place, dice }) => {
      if (dice.chance(0.7)) block.items.push(...typed(' ', block.items.findLast(isInk)));
      joinWith(place, 1, block.items.length, 0);
    },
  ),
  'delete from middle to middle': at(
    (block, { blocks, index }) => isSplittable(block) && isText(blocks[index + 1]),
    ({ block, blocks, index, place, dice }) => {
      const count = runLength({ blocks, index: index + 1 }, dice);
      const last = blocks[index + count];
      if (!isSplittable(last)) return false;
      const said = `to ${quote(last.items)}`;
      joinWith(place, count, middleOf(block, dice), middleOf(last, dice));
      return said;
    },
  ),
  'delete paragraphs': at(anywhere, ({ place, dice }) => `(${takeOut(place, runLength(place, dice)).length})`),
  'move paragraphs': at(anywhere, move),
  'copy paragraphs': at(anywhere, copy),
  'change the style': at(
    (block) => isProse(block) && !block.list && wordsOf(block).length > 0,
    ({ block, dice }) => {
      const style = dice.oneOf(['Normal', 'Heading2', 'Heading3', 'Quote'].filter((one) => one !== block.style));
      return Object.assign(block, { style, rest: '', isRestyled: true }) && `to ${style}`;
    },
  ),
  'bullets on': at(
    (block) => isBody(block) && !block.list,
    ({ document, block, blocks, dice }) => bulletsOn(document, block, blocks, dice),
  ),
  'bullets off': at(
    ({ list }) => list,
    ({ block }) =>
      Object.assign(block, { list: undefined, style: isBody(block) ? 'Normal' : block.style, isRestyled: true }),
  ),
  indent: at(
    ({ list }, { blocks, index }) => list?.level < 8 && blocks[index - 1]?.list?.level >= list.level,
    shift(1),
  ),
  outdent: at(({ list }) => list?.level > 0, shift(-1)),
  'new paragraph with tracking': at(anywhere, (where) => {
    for (const item of typeAfter(where).items) item.isTracked = true;
    where.block.tracked = 'ins';
  }),
  'delete a paragraph with tracking': at(
    ({ items }, { blocks, index }) => isText(blocks[index + 1]) && !items.some(({ link }) => link),
    ({ block }) => {
      const only = (fits) => block.items.filter(fits);
      const deleted = only(({ text }) => text);
      block.items = [...only(({ opens }) => opens), { deleted }, ...only(({ bookmark, opens }) => bookmark && !opens)];
      block.tracked = 'del';
    },
  ),
  'delete a region mark'(document, dice) {
    const place = dice.choose(paragraphsIn(document.blocks).filter(({ block }) => isMark(block)));
    return place && quote(takeOut(place, 1)[0].items);
  },
};
