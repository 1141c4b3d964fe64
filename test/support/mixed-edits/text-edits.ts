// Edits within paragraphs. Each says what it did, or nothing where the document has no place for it.
import { isBoldStyle, isInk, isPlaceholder, textOf } from './document';
import { erase, isProse, occursOnce, pick, quote, selectWords, typed, withoutOrigin, wordsOf } from './word';

const hasWords = (least) => (block) => wordsOf(block).length >= least;
const linkAt = (items, at) => (items[at - 1]?.link === items[at]?.link ? items[at]?.link : undefined);
const newLink = (dice) => {
  const href = `${dice.oneOf(['https://example.org/', '../neu/'])}seite${dice.between(1, 999)}.html`;
  return { address: href, href };
};

/** An edit of some selected words. */
const onWords =
  (change, fits = hasWords(2)) =>
  (document, dice) => {
    const block = pick(document, dice, fits)?.block;
    if (!block) return undefined;
    const [from, to] = selectWords(block, dice);
    const said = `${quote(block.items.slice(from, to))} in ${quote(block.items)}`;
    return (
      change({ block, items: block.items, selected: block.items.slice(from, to), from, to, dice }) !== false && said
    );
  };

const toggle = (mark, fits) =>
  onWords(({ selected }) => {
    const isOn = !selected[0][mark];
    for (const item of selected) item[mark] = isOn;
  }, fits);

const switchOff = (mark) => (document, dice) => {
  const block = pick(document, dice, (one) => !isBoldStyle(one) && one.items.some((item) => item[mark]))?.block;
  if (!block) return undefined;
  for (let at = block.items.findIndex((item) => item[mark]); block.items[at]?.[mark]; at++)
    block.items[at][mark] = false;
  return quote(block.items);
};

const onItem = (fits, change) => (document, dice) => {
  const block = pick(document, dice, ({ items }) => items.some(fits))?.block;
  if (!block) return undefined;
  const item = dice.oneOf(block.items.filter(fits));
  const said = quote(item.link ? block.items.filter(({ link }) => link === item.link) : [item]);
  change(item, block, dice);
  return `${said} in ${quote(block.items)}`;
};

function relink(items, link) {
  for (const item of items.filter(({ text }) => text)) {
    item.link = link;
    if (!item.style || item.style === 'Hyperlink') item.style = link && 'Hyperlink';
  }
}
const onLink = (make) =>
  onItem(
    (item) => item.link && isInk(item),
    ({ link }, { items }, dice) =>
      relink(
        items.filter((item) => item.link === link),
        make(link, dice),
      ),
  );
const isWhole = (item) => isPlaceholder(item) && !item.isDamaged;

export const TEXT_EDITS = {
  'type words': onWords(({ items, to, dice }) => {
    items.splice(to, 0, ...typed(` ${dice.words()}`, items[to - 1], linkAt(items, to)));
  }, hasWords(1)),
  'type at the start': onWords(({ items, dice }) => {
    const at = items.findIndex(({ text }) => text);
    items.splice(at, 0, ...typed(`${dice.words()} `, items[at]));
  }, hasWords(1)),
  'replace words': onWords(({ block, items, selected, from, to, dice }) => {
    erase(block, from, to);
    const link = selected.every(({ link }) => link === selected[0].link) ? selected[0].link : undefined;
    items.splice(from, 0, ...typed(dice.words(), selected[0], link));
  }, hasWords(1)),
  'delete words': onWords(({ block, items, from, to }) => {
    erase(block, from, items[to]?.text === ' ' ? to + 1 : to);
  }),
  'replace words with tracking': onWords(({ items, selected, from, to, dice }) => {
    if (selected.some(({ link, text }) => link || !text)) return false;
    const fresh = typed(dice.words(), selected[0]).map((item) => ({ ...item, isTracked: true }));
    return items.splice(from, to - from, { deleted: selected }, ...fresh);
  }),
  bold: toggle('bold', (block) => hasWords(1)(block) && !isBoldStyle(block)),
  italic: toggle('italic', hasWords(1)),
  'bold off': switchOff('bold'),
  'italic off': switchOff('italic'),
  'add a link': onWords(({ selected, dice }) => !selected.some(({ link }) => link) && relink(selected, newLink(dice))),
  'change a link': onLink((link, dice) => ({ ...newLink(dice), replaces: link.replaces ?? link })),
  'remove a link': onLink(() => undefined),
  'retype alternative text': onItem(
    (item) => isWhole(item) && item.text.startsWith('⟦🖼 '),
    (item, _, dice) => {
      item.alt = dice.words();
      item.text = item.text.replace(/ .*(?= #\w+⟧)/s, ` ${item.alt}`);
    },
  ),
  'Backspace behind a placeholder': onItem(isWhole, (item) =>
    Object.assign(item, { text: item.text.slice(0, -1), isDamaged: true }),
  ),
  'cut words and paste them'(document, dice) {
    const source = pick(document, dice, (block) => isProse(block) && hasWords(5)(block))?.block;
    const target = pick(document, dice, (block) => block !== source && isProse(block) && hasWords(1)(block))?.block;
    if (!source || !target) return undefined;
    const [from, to] = selectWords(source, dice, 6);
    const selected = source.items.slice(from, to);
    const at = dice.oneOf(wordsOf(target))[1];
    if (linkAt(target.items, at)) return undefined;
    // A short or common phrase might as well have been typed.
    const isKnown =
      textOf(selected).length >= 12 && selected.some(({ text }) => text === ' ') && occursOnce(document, selected);
    const cut = erase(source, from, source.items[to]?.text === ' ' ? to + 1 : to).filter((item) =>
      selected.includes(item),
    );
    const pasted = isKnown ? cut.map((item) => ({ ...item, isMoved: true, isPasted: true })) : withoutOrigin(cut);
    target.items.splice(at, 0, ...typed(' ', target.items[at - 1]), ...pasted);
    return `${quote(cut)} into ${quote(target.items)}`;
  },
};
