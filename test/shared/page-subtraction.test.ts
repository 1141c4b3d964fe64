import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'parse5';
import { allChanges } from '../../src/formats';
import { realPages } from '../support/real-pages';
import { told } from '../support/told';

const CASES = Number(process.env.REVIEW_CASES ?? 600);
const SHARED = join(__dirname, '../../../shared');
const page = (source) => ({ format: 'page' as const, bytes: new Uint8Array(Buffer.from(source, 'latin1')) });

/** Where the words, attributes, tags and elements of a source are, by a browser's tree. No product code is used. */
function survey(source) {
  const found = { source, words: [], attributes: [], tags: [], elements: [] };
  // Spaces keep the offsets, and hide code that a server would have run.
  const masked = source.replace(/<%--.*?--%>|<%.*?%>|<\?.*?\?>|[$#]\{[^}]*\}|\{\{.*?\}\}/gs, (code) =>
    '\u00a7'.repeat(code.length),
  );
  (function visit(node, isRead) {
    const place = node.sourceCodeLocation;
    const text = node.nodeName === '#text' && isRead && place ? masked.slice(place.startOffset, place.endOffset) : '';
    if (!text.includes('<'))
      for (const { 0: word, index } of text.matchAll(/(?<=^|\s)[A-Za-z]{3,}(?=\s|$)/g))
        found.words.push({
          startOffset: place.startOffset + index,
          endOffset: place.startOffset + index + word.length,
        });
    if (place?.startTag) {
      found.elements.push(place);
      found.tags.push(place.startTag, ...(place.endTag ? [place.endTag] : []));
      found.attributes.push(...Object.values(place.attrs ?? {}));
    }
    const isUnread = /^(head|script|style|title|template|iframe|noframes|svg|math)$/.test(node.nodeName);
    for (const child of node.childNodes ?? []) visit(child, isRead && !isUnread);
  })(parse(masked, { sourceCodeLocationInfo: true }), true);
  return found;
}

const pages = [
  ...realPages(),
  ...readdirSync(join(SHARED, 'pages')).map((name) => ({ name, bytes: readFileSync(join(SHARED, 'pages', name)) })),
]
  .map(({ name, bytes }) => ({ name, ...survey(Buffer.from(bytes).toString('latin1')) }))
  .filter(({ words, attributes }) => words.length > 0 && attributes.length > 0);

const pick = (list, number) => list[number % list.length];
const cutOut = (source, { startOffset, endOffset }) => source.slice(startOffset, endOffset);
const at = (offset, text) => ({ startOffset: offset, endOffset: offset, text });
const MUTATIONS = {
  changeAttribute: ({ attributes }, n) => at(pick(attributes, n).endOffset - 1, 'q'),
  removeAttribute: ({ attributes }, n) => ({ ...pick(attributes, n), text: '' }),
  addAttribute: ({ elements, source }, n) => {
    const { startOffset } = pick(elements, n);
    return at(startOffset + /^<[^\s/>]+/.exec(source.slice(startOffset, startOffset + 80))[0].length, ' data-x="1"');
  },
  removeTag: ({ tags }, n) => ({ ...pick(tags, n), text: '' }),
  removeElement: ({ elements }, n) => ({ ...pick(elements, n), text: '' }),
  doubleElement: ({ elements, source }, n) => at(pick(elements, n).startOffset, cutOut(source, pick(elements, n))),
  addElement: ({ tags }, n, m) =>
    at(pick(tags, n).endOffset, pick(['<hr>', '<b></b>', '<!-- x -->', '<br>', '<div></div>', '<% x %>'], m)),
  swapElements({ elements, source }, n) {
    const first = pick(elements, n);
    const second = elements.find(({ startOffset }) => startOffset >= first.endOffset) ?? first;
    const text = cutOut(source, second) + source.slice(first.endOffset, second.startOffset) + cutOut(source, first);
    return second === first ? at(0, '') : { startOffset: first.startOffset, endOffset: second.endOffset, text };
  },
  changeByte: ({ source }, n) => ({ startOffset: n % source.length, endOffset: (n % source.length) + 1, text: 'q' }),
};
const applied = (source, ...edits) =>
  edits
    .toSorted((a, b) => b.startOffset - a.startOffset)
    .reduce((text, edit) => text.slice(0, edit.startOffset) + edit.text + text.slice(edit.endOffset), source);

test('one changed word in a real page is one change, and any other change beside it says more', () => {
  let checked = 0;
  const number = fc.noBias(fc.nat());
  fc.assert(
    fc.property(number, number, fc.constantFrom(...Object.keys(MUTATIONS)), number, number, (p, w, kind, n, m) => {
      const surveyed = pick(pages, p);
      const { source, name } = surveyed;
      const word = { ...pick(surveyed.words, w), text: 'Zyzzyva' };
      const other = MUTATIONS[kind](surveyed, n, m);
      fc.pre(
        applied(source, other) !== source && (other.endOffset < word.startOffset || other.startOffset > word.endOffset),
      );
      const [alone, both] = [[word], [word, other]].map((edits) =>
        allChanges(page(source), page(applied(source, ...edits))),
      );
      const what = `${name}: ${cutOut(source, other).slice(0, 200)} → ${other.text.slice(0, 200)} at ${other.startOffset}, word at ${word.startOffset}`;
      expect([what, told(alone)]).toEqual([what, [expect.stringContaining('Zyzzyva')]]);
      expect([what, both]).not.toEqual([what, alone]);
      checked++;
    }),
    { numRuns: CASES, endOnFailure: true },
  );
  expect(checked).toBe(CASES);
}, 3_600_000);

test.each([
  ['page-cross-in-other-column', [/Has nuts\] -x/, /No nuts\] \+x/]],
  ['page-power-lost', [/no longer raised/]],
  ['page-link-in-form', [/^link: terms: /]],
])('%s shows the word and the other thing', (name, expected) => {
  const [before, after] = ['before', 'after'].map((side) =>
    page(readFileSync(join(SHARED, 'cases/review', name, `${side}.html`), 'latin1')),
  );
  expect(told(allChanges(before, after))).toEqual(
    [/\+June/, ...expected].map((pattern) => expect.stringMatching(pattern)),
  );
});
