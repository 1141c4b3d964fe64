import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { redlineOf } from '../../src/formats';
import { Writer } from '../support/libre-word';
import { newErrors } from '../support/open-xml-sdk';
import { realPages } from '../support/real-pages';
import { EDITS, expectBothSides, page, paragraphsAfter, TEXTS } from '../support/redline';
import { SHARED, sharedFile } from '../support/shared';

const content = (path) => ({ format: path.endsWith('.docx') ? 'docx' : 'page', bytes: sharedFile(path) });
const text = (path) => new TextDecoder().decode(sharedFile(path));

const wordPairs = text('documents-pairs/pairs.tsv')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([before, after]) => [after, ...[before, after].map((name) => content(`documents-pairs/${name}`))]);

const reviewCases = Object.keys(JSON.parse(text('cases/review/cases.json'))).map((name) => {
  const files = readdirSync(join(SHARED, 'cases/review', name)).sort();
  return [name, ...files.reverse().map((file) => content(`cases/review/${name}/${file}`))];
});

// Neighbours share their frame, and differ in all the rest.
const pages = realPages().map(({ name, bytes }) => ({ name, format: 'page', bytes }));
const pagePairs = pages.flatMap((after, at) => (at % 25 === 1 ? [[after.name, pages[at - 1], after]] : []));

const edits = Object.entries(EDITS).flatMap(([name, [without, including]]) => [
  [`${name}, made`, page(without), page(including)],
  [`${name}, undone`, page(including), page(without)],
]);

let writer: Writer;
beforeAll(() => void (writer = new Writer()));
afterAll(() => writer.close());

test.each([...edits, ...reviewCases, ...wordPairs, ...pagePairs])('the redline of %s', async (_, before, after) => {
  const redline = redlineOf(before, after, { ...TEXTS, notes: [{ text: 'A chart differs.' }] });
  const errors = newErrors(redline, []);
  expectBothSides(redline, before, after);
  for (const decision of ['Reject', 'Accept'] as const)
    expect(writer.paragraphsAfter(decision, redline)).toEqual(paragraphsAfter(decision, redline, true));
  expect(await errors).toEqual([]);
});
