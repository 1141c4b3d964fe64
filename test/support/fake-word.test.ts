import { docx, paragraph, Parts, partsWith } from './docx';
import { FakeWord } from './fake-word';

const style = (id, name, look = '') => `<w:style w:styleId="${id}"><w:name w:val="${name}"/>${look}</w:style>`;
const letter = () =>
  partsWith(
    '<w:p><w:pPr><w:pStyle w:val="Standard"/></w:pPr><w:r><w:rPr><w:rStyle w:val="Used"/></w:rPr></w:r></w:p>',
    {
      section: '<w:headerReference w:type="default" r:id="header"/>',
      settings: '<w:mirrorMargins/><w:documentProtection w:edit="readOnly"/><w:evenAndOddHeaders/>',
    },
  )
    .addWordPart('styles', 'styles', style('Standard', 'Normal', '<w:big/>') + style('Used', 'U') + style('Idle', 'I'))
    .addWordPart('header', 'hdr', paragraph('Head'))
    .add('word/document.xml', 'unheardOf', 'word/unheard.xml', '<unheard/>')
    .setProperties('<dc:title>Letter</dc:title>')
    .addCustomXml(1, '<invoice/>')
    .bytes();
const allOf = ({ names, text }: Parts) => names().map(text).join();

test('the open document wins an insertion, and what is unused or unknown is dropped', () => {
  const word = new FakeWord();
  word.insert(letter());
  expect(allOf(word.parts)).not.toMatch(/mirrorMargins|Protection|Standard|w:big|Idle|unheard|Letter/);
  for (const kept of ['This computer', 'defaultTabStop', 'Head', 'styleId="Used"', '<invoice', 'evenAndOdd'])
    expect(allOf(word.parts)).toContain(kept);
});

test('an import option that is not passed is off', () => {
  const word = new FakeWord();
  word.insert(letter(), {});
  expect(allOf(word.parts)).not.toMatch(/styleId="Used"|<invoice|evenAndOdd/);
});

test('an export lacks the restriction, and getOoxml all but the body', () => {
  const word = new FakeWord(letter());
  expect(new Parts(word.export()).text('word/settings.xml')).toMatch(/mirrorMargins\/><w:evenAndOdd/);
  expect(word.ooxml()).not.toMatch(/header|Letter|invoice|mirrorMargins/);
});

test.each([
  ['insertion arrives late', 'failed'],
  ['insertion never answers', 'waiting'],
] as const)('%s: the content comes only when Word settles', async (misbehaviour, expected) => {
  const word = new FakeWord(docx('Old'));
  word.misbehaviours.add(misbehaviour);
  const insertion = (async () => word.insert(docx('New')))().catch(() => 'failed');
  const outcome = await Promise.race([insertion, new Promise((resolve) => setImmediate(resolve, 'waiting'))]);
  expect([outcome, word.text]).toEqual([expected, 'Old']);
  word.settle();
  expect(word.text).toBe('New');
});
