import { patchPage } from '../../src/formats';
import { sharedFile } from '../support/shared';

describe.each([
  ['pages', 18],
  ['mixed-edits', 15],
])('%s', (folder, count) => {
  const cases = Object.entries(JSON.parse(Buffer.from(sharedFile(`cases/${folder}/cases.json`)).toString()));

  test('all cases are there', () => expect(cases).toHaveLength(count));

  test.each(cases)('%s', (name, { is, matches = [], lacks = [], utf8 }) => {
    const [page, docx] = ['page.html', 'edited.docx'].map((file) => sharedFile(`cases/${folder}/${name}/${file}`));
    const { content, remarks } = patchPage(page, docx);
    const findings = remarks.flatMap((remark) => remark.findings ?? []);
    // That release showed the code as text, so the edit can only be announced.
    if (name === 'short-open-tag-unclosed') return expect(findings).toMatchObject([{ kind: 'code' }]);
    const html = Buffer.from(content).toString(utf8 ? 'utf8' : 'latin1');
    if (is) expect(html).toBe(is);
    for (const pattern of matches) expect(html).toMatch(new RegExp(pattern, 's'));
    for (const pattern of lacks) expect(html).not.toMatch(new RegExp(pattern, 's'));
    expect(findings).toEqual([]);
  });
});
