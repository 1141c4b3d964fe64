// What no reader sees: nothing is lost, and the markup is no worse than it was.
import { attributeOf, isBlock, tagOf } from './page';

const MAY_BE_EMPTY = /^(td|th|br|wbr|hr|img|input|meta|link|col|area|script|textarea|iframe|head|body|.*:.*)$/;
const PARENTS = { li: /^(ul|ol|menu)$/, dt: /^(dl|div)$/, dd: /^(dl|div)$/ };
const CHILDREN = { ul: /^(li|script)$/, ol: /^(li|script)$/, dl: /^(dt|dd|div|script)$/ };

const isAnchor = (node) => node.nodeName === 'a' && attributeOf(node, 'name') !== undefined;
const isBlank = ({ value }) => value !== undefined && !/[^ \t\r\n]/.test(value);

function* blemishes({ source, elements }) {
  const ids = new Set();
  // A browser repeats an unclosed tag, with the same attributes, wherever it goes on. Those are not in the source.
  const seen = new Set();
  const repeated = new Set(elements.map(({ attrs }) => attrs).filter((attrs) => seen.has(attrs) || !seen.add(attrs)));
  for (const node of elements.filter(({ attrs }) => !repeated.has(attrs))) {
    const [name, id] = [node.nodeName, attributeOf(node, 'id')];
    if (id && ids.has(id)) yield `a doubled id ${id}`;
    ids.add(id);
    const content = node.childNodes.filter((child) => !isBlank(child));
    if (content.length === 0 && !id && !isAnchor(node) && !MAY_BE_EMPTY.test(name)) yield `an empty ${tagOf(node)}`;
    if (PARENTS[name]?.test(node.parentNode.nodeName) === false) yield `a <${name}> outside its list`;
    for (const child of content.filter(({ data, attrs }) => data === undefined && !repeated.has(attrs))) {
      const isStray = CHILDREN[name]?.test(child.nodeName) === false;
      // In old pages a paragraph has no end tag, and a table doesn't end it.
      if (isStray || (/^(h\d|pre)$/.test(name) && isBlock(child))) yield `${child.nodeName} directly in <${name}>`;
    }
  }
  // A browser drops these where they don't belong, so only the source shows them.
  const markup = source.replace(/<!--[^]*?-->/g, '');
  const count = (tag) => markup.match(new RegExp(`<${tag}[\\s>]`, 'gi'))?.length ?? 0;
  const times = (number, text) => Array(Math.max(number, 0)).fill(text);
  for (const name of ['html', 'head', 'body', 'tr', 'td', 'th', 'tbody'])
    yield* times(count(name) - elements.filter(({ nodeName }) => nodeName === name).length, `a stray <${name}>`);
  for (const name of 'html body div table tr td ul ol li dl dd blockquote section a span font b code'.split(' '))
    yield* times(count(`/${name}`) - count(name), `a stray </${name}>`);
  for (const name of ['div', 'table', 'ul', 'ol', 'dl', 'section', 'span'])
    yield* times(count(name) - count(`/${name}`), `an unclosed <${name}>`);
}

/** What `some` has more often than `others`. */
function surplus(some, others) {
  const left = new Map();
  for (const one of others) left.set(one, (left.get(one) ?? 0) + 1);
  return some.filter((one) => left.set(one, (left.get(one) ?? 0) - 1).get(one) < 0);
}

const namesOf = (node) => [attributeOf(node, 'id'), attributeOf(node, 'name')].filter(Boolean);
const isTarget = (node) =>
  /^h\d$/.test(node.nodeName) || isAnchor(node) || (node.nodeName === 'a' && attributeOf(node, 'href') === undefined);

export function tidinessFaults(original, page) {
  const names = new Set(page.elements.flatMap(namesOf));
  const anchors = original.elements.filter(isTarget).flatMap(namesOf);
  return [
    ...surplus([...blemishes(page)], (original.blemishes ??= [...blemishes(original)])).map((one) => `untidy: ${one}`),
    ...surplus(original.unseen, page.unseen).map((one) => `lost: the comment or code ${one.slice(0, 60)}`),
    ...surplus(page.unseen, original.unseen).map((one) => `doubled: the comment or code ${one.slice(0, 60)}`),
    ...anchors.filter((name) => !names.has(name)).map((name) => `lost: the anchor ${name}`),
  ];
}
