import { createOnce, templateOf } from '../../../src/editing/server/create';
import { objectType } from '../../../src/sandbox/data/website';
import { clientFor } from '../../support/accounts';
import { failureOf, pdf, useWork } from '../../support/at-work';
import { docx, Parts } from '../../support/docx';

const work = useWork();
const flyer = { topic: '1', objectType: objectType('PDF'), title: 'Flyer', content: pdf('Apples') };
const page = { objectType: objectType('HTML'), content: Buffer.from('<p>Apples</p>') };
const create = (changes = {}, choices?) => createOnce(work.desk.context, { ...flyer, ...changes }, choices);
const attributesOf = (oid) => work.stored(oid).attributes;
const newTemplate = () => work.site.create('Look', Buffer.from('<p>Look</p>'), 'TEMPLATE');

test('a new object has its content and remark, a title on one line, and a file name if a form chose it', async () => {
  const oid = await create({ title: ' Spring\r\nflyer\t', remark: 'New' }, {});
  expect([attributesOf(oid), await work.pdfText(oid), work.remarks('create', oid)]).toMatchObject([
    { title: 'Spring flyer', deploymentHint: 'spring-flyer.pdf' },
    'Apples',
    ['New'],
  ]);
});

describe('trying again', () => {
  test.each([undefined, {}, { fileName: ' ' }, { fileName: 'spring' }])(
    'makes no second object: %j',
    async (choices) => {
      await create({ content: pdf('Older') }, {});
      jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
      expect(await create({}, choices)).toBe(await create({}, choices));
    },
  );

  test('makes no second object of a document that Word has saved anew', async () => {
    const word = { objectType: objectType('DOCX'), content: docx('Apples') };
    const content = new Parts(word.content).edit('word/document.xml', '<w:p>', '<w:p w:rsidR="00100001">').bytes();
    expect(await create(word)).toBe(await create({ ...word, content }));
  });

  test('with other content, another title or another file name makes another', async () => {
    const first = await create({}, {});
    const others = [await create({ title: 'Leaflet' }), await create({}, { fileName: 'other' })];
    expect(new Set([first, ...others, await create({ content: pdf('Pears') })]).size).toBe(4);
  });

  test('makes another page only with another template', async () => {
    const [one, other] = [await newTemplate(), await newTemplate()];
    const first = await create({ ...page, template: one }, {});
    expect([await create({ ...page, template: one }, {}), await create(page, {})]).toEqual([first, first]);
    expect(attributesOf(await create({ ...page, template: other }, {})).template).toBe(other);
  });

  test('makes another beside a namesake without content, and knows an empty one', async () => {
    const bare = await create({ ...page, content: undefined });
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
    const empty = await create({ ...page, content: new Uint8Array() });
    expect([empty === bare, await create({ ...page, content: new Uint8Array() })]).toEqual([false, empty]);
  });
});

describe('after a lost reply', () => {
  test('the new object is told from its older namesakes', async () => {
    await create({ content: pdf('Oldest') });
    await create({ content: pdf('Older') });
    work.line.spoil('create', 'drop-response');
    expect([await work.pdfText(await create()), work.line.count('create')]).toEqual(['Apples', 3]);
  });

  test.each([
    ['a colleague’s', 'editor2', false],
    ['one in a topic below', 'editor', true],
  ])('%s is not taken for it', async (_, user, isBelow) => {
    await create({ content: pdf('Older') });
    const topic = isBelow ? await work.site.create('Below', undefined, 'TOPIC') : '1';
    const objectData = { topic, objectType: 'PDF', title: 'Flyer' };
    const meanwhile = () => clientFor(work.site.sandbox.url, user).create({ objectData, content: flyer.content });
    work.line.spoil('create', 'drop-request', { meanwhile });
    expect((await failureOf(create())).problem).toBe('notCarriedOut');
  });
});

test('a page’s template is read, and a server that doesn’t tell is no failure', async () => {
  const template = await newTemplate();
  const oid = await create({ ...page, template });
  const read = (id) => templateOf(work.desk.context, id);
  expect([await read(oid), await read(template), await read('99')]).toEqual([template, undefined, undefined]);
});

test('a lost request is not taken to have arrived because of older namesakes', async () => {
  for (const text of ['Pears', 'Plums']) await create({ content: pdf(text) }, {});
  work.line.spoil('create', 'drop-request');
  expect((await failureOf(create({}, {}))).problem).toBe('notCarriedOut');
});
