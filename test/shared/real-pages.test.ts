import { pageToDocx, patchPage } from '../../src/formats';
import { run } from '../support/docx';
import { convertWithLibreOffice } from '../support/libre-office';
import { Body, withSharedReading } from '../support/page-edits';
import { blocksOf, faultsOf, survey } from '../support/page-judge';
import { realPages } from '../support/real-pages';

const FRESH = 'Qqqfresh';
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const plain = (xml) =>
  xml
    .replace(/<w:(br|tab)\/>|<\/w:p>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/⟦[^⟧]*⟧/g, ' ');
const wordsIn = (text) => text.match(/[A-Za-z]+/g) ?? [];
const propertiesOf = (xml) => /<w:pPr>.*<\/w:pPr>/.exec(xml)?.[0] ?? '';
/** Keeps a cell from losing its last paragraph, as Word does. */
const take = (body, index) => body.pieces.splice(index, 1, '<w:p/>')[0];

/** With the words that both the source and the document have just once. */
const pages = realPages().map(({ name, bytes }, number) => {
  const [html, docx] = [latin1(bytes), pageToDocx(bytes)];
  const once = (words) => {
    const counts = new Map();
    for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
    return (word) => counts.get(word) === 1;
  };
  const shown = wordsIn(plain(new Body(docx).pieces.join('')));
  const tests = [once(shown), once(wordsIn(html)), once(survey(html).words.map(({ word }) => word))];
  const tracers = new Set(shown.filter((word) => word.length > 3 && tests.every((isOnce) => isOnce(word))));
  return { name, bytes, html, docx, tracers, number };
});

/** One of the paragraphs with a traced word, another for each page. */
function pick({ tracers, number }, body, fits: (xml, index) => unknown = () => true, salt = 0) {
  const found = body.pieces.flatMap((xml, index) => {
    const word = index % 2 === 1 && fits(xml, index) && wordsIn(plain(xml)).find((candidate) => tracers.has(candidate));
    return word ? [{ index, word, xml }] : [];
  });
  return found[(number * 7 + salt) % found.length];
}

const isProse = (xml) => !xml.includes('HTMLPreformatted');
const lookOf = (html, word, pattern) =>
  blocksOf(
    survey(html).words.find((placed) => placed.word === word),
    pattern,
  ).at(-1);
const looksLike = (word, pattern) => (before, after) =>
  [undefined, lookOf(after, FRESH, pattern)].includes(lookOf(before, word, pattern)) ? [] : ['the look'];

/** Each makes its edit as Word would, and says what to expect. Nothing where the page has no place for it. */
const EDITS = {
  insert(page, body) {
    const at = pick(page, body, isProse);
    if (at) body.pieces[at.index] += `<w:p>${propertiesOf(at.xml)}${run(FRESH)}</w:p>`;
    return at && { gained: [FRESH], more: looksLike(at.word, at.xml.includes('numPr') ? /^li$/ : /^(p|h\d)$/) };
  },
  delete(page, body) {
    const at = pick(page, body, (xml) => !xml.includes('⟦'));
    return at && { lostText: `${plain(take(body, at.index))} ` };
  },
  move(page, body) {
    const [from, to] = [pick(page, body), pick(page, body, undefined, 3)];
    if (!from || from.index === to.index) return undefined;
    const passed = body.pieces.slice(Math.min(from.index, to.index), Math.max(from.index, to.index) + 1);
    body.pieces[to.index] += take(body, from.index);
    // Of two neighbours, either may count as the one that moved.
    return { moved: wordsIn(plain(passed.length <= 5 ? passed.join('') : from.xml)) };
  },
  split(page, body) {
    const gap =
      /^(<w:p>.*?<w:r>(<w:rPr>(?:(?!<\/w:rPr>).)*<\/w:rPr>)?<w:t [^>]*>[^<⟦]*?[^ <⟦]) ([^ <][^<⟧]*<\/w:t>.*)$/s;
    const at = pick(page, body, (xml) => isProse(xml) && gap.test(xml) && !gap.exec(xml)[1].includes('<w:hyperlink'));
    const [, head, form = '', tail] = (at && gap.exec(at.xml)) ?? [];
    if (at)
      body.pieces[at.index] =
        `${head}</w:t></w:r></w:p><w:p>${propertiesOf(at.xml)}<w:r>${form}<w:t xml:space="preserve">${tail}`;
    return at && {};
  },
  'new row'(page, body) {
    const xml = body.pieces.join('');
    const rows = [...xml.matchAll(/<w:tr>(?:(?!<w:tr>|<w:tbl>).)*?<\/w:tr>(?!<w:tr>(?:(?!<\/w:tr>).)*vMerge)/gs)]
      .map(({ 0: row, index }) => ({
        row,
        end: index + row.length,
        word: wordsIn(plain(row)).find((word) => page.tracers.has(word)),
      }))
      .filter(({ row, word }) => word && !row.includes('vMerge'));
    const at = rows[page.number % rows.length];
    if (!at) return undefined;
    let first = true;
    const empty = at.row.replace(/(<\/w:tcPr>)(<w:p>.*?)<\/w:tc>/gs, (_, start, content) => {
      const text = first ? run(FRESH) : '';
      first = false;
      return `${start}<w:p>${propertiesOf(content.split('</w:p>')[0])}${text}</w:p></w:tc>`;
    });
    body.pieces = [xml.slice(0, at.end) + empty + xml.slice(at.end)];
    return { gained: [FRESH], more: looksLike(at.word, /^tr$/) };
  },
};

function oneWord(page) {
  const body = new Body(page.docx);
  const at = pick(page, body);
  const word = at && new RegExp(`(?<![A-Za-z])${at.word}(?![A-Za-z])`);
  if (!at || !word.test(at.xml.replace(/<[^>]*>/g, '|'))) return undefined;
  body.pieces[at.index] = at.xml.replace(/>[^<]+</g, (text) => text.replace(word, FRESH));
  return { page, docx: body.bytes(), exact: page.html.replace(word, FRESH) };
}

function tryOf(page, name) {
  if (name === 'no edit') return { page, docx: page.docx, exact: page.html };
  if (name === 'one word') return oneWord(page);
  const body = new Body(page.docx);
  const expected = EDITS[name](page, body);
  const order = wordsIn(plain(body.pieces.join(''))).filter((word) => page.tracers.has(word) || word === FRESH);
  return expected && { page, docx: body.bytes(), expected: { ...expected, order, tracers: page.tracers } };
}

function judge(name, tries) {
  const counts = { right: 0, announced: 0, silent: 0, 'false alarm': 0 };
  const notes = [];
  for (const { page, docx, exact, expected } of tries) {
    const { content, remarks } = withSharedReading(page.bytes, () => patchPage(page.bytes, docx));
    const html = latin1(content);
    const alarm = remarks.find(({ code }) => code === 'proofFailed');
    const faults = expected
      ? [...faultsOf(page.html, html, expected), ...(expected.more?.(page.html, html) ?? [])]
      : html === exact
        ? []
        : ['not exact'];
    const verdict = faults.length > 0 ? (alarm ? 'announced' : 'silent') : alarm ? 'false alarm' : 'right';
    counts[verdict]++;
    const at = [...html].findIndex((character, index) => character !== page.html[index]);
    const excerpts = [page.html, html].map((text) => text.slice(Math.max(at - 80, 0), at + 200));
    if (verdict !== 'right')
      notes.push(JSON.stringify([verdict, page.name, faults.slice(0, 3), alarm?.findings.slice(0, 2), ...excerpts]));
  }
  process.stdout.write(
    `Real pages, ${name}: ${JSON.stringify(counts)}\n${notes.map((note) => `  ${note}\n`).join('')}`,
  );
  return counts;
}

const triesOf = (some, names) => some.flatMap((page) => names.map((name) => tryOf(page, name))).filter(Boolean);

test('there are enough pages, and JSP among them', () => {
  expect([pages.length >= 200, pages.filter(({ name }) => name.endsWith('.jsp')).length >= 40]).toEqual([true, true]);
});

test.each(['no edit', 'one word'])('%s is exact on every page', (name) => {
  const tries = triesOf(pages, [name]);
  expect([judge(name, tries).right, tries.length > 150]).toEqual([tries.length, true]);
});

test.each(Object.keys(EDITS))('%s is right 99 times in 100, and never wrong in silence', (name) => {
  const tries = triesOf(pages, [name]);
  const { right, silent } = judge(name, tries);
  expect([silent, right >= 0.99 * tries.length, tries.length > 50]).toEqual([0, true, true]);
});

test('so they are after LibreOffice has saved the document', () => {
  const sample = pages.filter(({ number }) => number % 9 === 0);
  const edits = Object.keys(EDITS);
  const exact = triesOf(sample, ['no edit', 'one word']);
  const others = sample.flatMap((page, index) => triesOf([page], [edits[index % edits.length]]));
  const saved = convertWithLibreOffice(
    [...exact, ...others].map(({ docx }) => docx),
    'docx',
  );
  const [savedExact, savedOthers] = [exact, others].map((tries) =>
    tries.map((one) => ({ ...one, docx: saved.shift() })),
  );
  expect(judge('no edit and one word through LibreOffice', savedExact).right).toBe(exact.length);
  expect(judge('other edits through LibreOffice', savedOthers).right).toBe(others.length);
}, 300_000);
