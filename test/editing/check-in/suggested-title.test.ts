import { suggestedTitle } from '../../../src/editing/check-in/new-object';
import { buildDocx } from '../../../src/formats/docx/package/build';
import { paragraph, run } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { Desk } from '../../support/workplace';

const heading = (text) => `<w:p><w:pPr><w:pStyle w:val="Heading2"/></w:pPr>${run(text)}</w:p>`;

test.each([
  [paragraph('Draft') + heading(' ') + heading(' Autumn  news') + heading('More'), 'Autumn news'],
  [paragraph('No heading'), ''],
])('a new object’s title is its first heading (%#)', async (body, title) => {
  const bytes = buildDocx(body);
  const { context } = new Desk('http://sandbox.invalid', 'editor', new FakeWord(bytes));
  const titles = [await suggestedTitle(context, undefined), await suggestedTitle(context, { name: 'a.docx', bytes })];
  expect(titles).toEqual([title, title]);
});
