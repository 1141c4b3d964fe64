// Judges a patched page with parse5 alone.
import { parse } from 'parse5';

const CODE = /<%[^]*?%>|<\?(?!xml)[^]*?\?>|[$#]\{[^{}<>]*\}/g;
const MARKUP = /<!--[^]*?-->|<\/?[a-z][^<>]*>/gi;
const INLINE = /^(a|b|strong|i|em|u|code|tt|font|span|small|big|var|sub|sup|kbd|samp|dfn|cite)$/;
const OWN = /^(id|name|value|start|title|headers|colspan|rowspan|on\w+)$/;

const tagOf = ({ nodeName, attrs }) =>
  `${nodeName}[${attrs.filter(({ name, value }) => !OWN.test(name) && !value.includes('\x01')).map(({ name, value }) => `${name}=${value}`)}]`;
export const tokensOf = (html) =>
  html
    .replace(CODE, '\x01')
    .replace(MARKUP, ' ')
    .split(/[ \t\r\n]+/)
    .filter(Boolean);

/** Each word in the order in which a browser shows it, with the elements around it; and what is not shown. */
export function survey(html) {
  const words = [];
  // Code in a link's address goes with the link.
  const unseen = html.replace(/href=(["'])<%=.*?%>\1/g, '').match(CODE) ?? [];
  const anchors = [];
  (function visit(node, around) {
    for (const word of node.value?.match(/[A-Za-z]+/g) ?? []) words.push({ word, around });
    if (node.data !== undefined) unseen.push(`<!--${node.data}`);
    if (/^(a|h\d)$/.test(node.nodeName))
      anchors.push(...node.attrs.filter(({ name }) => /^(id|name)$/.test(name)).map(({ value }) => value));
    for (const child of node.childNodes ?? []) visit(child, node.attrs ? [...around, node] : around);
  })(parse(html.replace(CODE, '\x01')), []);
  return { words, unseen: unseen.sort(), anchors };
}

const isFormatting = (node) =>
  INLINE.test(node.nodeName) && (node.nodeName !== 'a' || node.attrs.some(({ name }) => name === 'href'));
export const formattingOf = ({ around }) => around.filter(isFormatting).map(tagOf).sort().join();
export const blocksOf = ({ around }, pattern) => around.filter(({ nodeName }) => pattern.test(nodeName)).map(tagOf);

/** What is wrong with `after`, given the words that the edited document has and the tokens that it gained and lost. */
export function faultsOf(before, after, { tracers, order, gained = [], lostText = '', moved = [] }) {
  const [was, is] = [survey(before), survey(after)];
  const faults = [];
  const traced = ({ words }) => words.filter(({ word }) => tracers.has(word) || gained.includes(word));
  if (
    traced(is)
      .map(({ word }) => word)
      .join() !== order.join()
  )
    faults.push('the order of words');

  const old = new Map(traced(was).map((placed) => [placed.word, placed]));
  const layout = (placed) => blocksOf(placed, /^(div|center|table|form)$/).join();
  for (const placed of traced(is).filter(({ word }) => old.has(word))) {
    if (formattingOf(placed) !== formattingOf(old.get(placed.word))) faults.push(`the formatting of ${placed.word}`);
    if (!moved.includes(placed.word) && layout(placed) !== layout(old.get(placed.word)))
      faults.push(`the place of ${placed.word}`);
  }

  const balance = new Map();
  for (const [tokens, step] of [
    [[...tokensOf(before), ...gained], -1],
    [tokensOf(after), 1],
  ])
    for (const token of tokens) balance.set(token, (balance.get(token) ?? 0) + step);
  const isDeleted = (token) =>
    (token.replace(/&#?\w+;?/g, ' ').match(/[A-Za-z]+/g) ?? []).every((word) => lostText.includes(word));
  for (const [token, count] of balance)
    if (count > 0 || (count < 0 && !(lostText && isDeleted(token)))) faults.push(`the bytes of ${token}`);

  if (is.unseen.join() !== was.unseen.join()) faults.push('comments or code');
  if (was.anchors.some((name) => !is.anchors.includes(name))) faults.push('an anchor');
  return faults;
}
