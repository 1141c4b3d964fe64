import { patchPage } from '../../src/formats';
import { sharedFile } from '../support/shared';

const cases = Object.entries(JSON.parse(Buffer.from(sharedFile('cases/pages/cases.json')).toString()));

test('all cases are there', () => expect(cases).toHaveLength(18));

test.each(cases)('%s', (name, { is, matches = [], lacks = [], utf8 }) => {
  const [page, docx] = ['page.html', 'edited.docx'].map((file) => sharedFile(`cases/pages/${name}/${file}`));
  const { content, remarks } = patchPage(page, docx);
  const html = Buffer.from(content).toString(utf8 ? 'utf8' : 'latin1');
  if (is) expect(html).toBe(is);
  for (const pattern of matches) expect(html).toMatch(new RegExp(pattern, 's'));
  for (const pattern of lacks) expect(html).not.toMatch(new RegExp(pattern, 's'));
  expect(remarks.filter(({ code }) => code === 'proofFailed')).toEqual([]);
});
