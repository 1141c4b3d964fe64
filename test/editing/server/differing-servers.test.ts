import { zipSync } from 'fflate';
import { undoOthersCheckOut } from '../../../src/editing/check-out/discard';
import { withReferenceProblems } from '../../../src/editing/review/references';
import { typeForNew } from '../../../src/editing/server/content-format';
import { readObjectTypes } from '../../../src/editing/server/object-types';
import { findPage, myCheckOuts } from '../../../src/editing/server/search';
import { filters } from '../../../src/wcm';
import { SAMPLE } from '../../support/accounts';
import { DIFFERENCES } from '../../support/differing-server';
import { docx } from '../../support/docx';
import { useSite } from '../../support/site';

const site = useSite();
const oid = SAMPLE.priceList;
const stored = async (id) => Buffer.from(await site.admin.getContent({ oid: id })).toString();

function deskOn(differences, word?, user?) {
  const desk = site.desk(word, user);
  for (const name of differences) DIFFERENCES[name](desk.wcm);
  return desk;
}

describe('who holds a check-out', () => {
  test.each([
    [['leaves modifiedBy alone'], 'editor'],
    [['leaves modifiedBy alone', 'gives no actions'], 'editor'],
    [[], 'editor@corp.example'],
    [['gives no actions'], 'u4711'],
  ])('on a server that %j, signed in as %s', async (differences, name) => {
    const desk = deskOn(differences);
    desk.context.user = name;
    await desk.checkOut(oid);
    expect((await myCheckOuts(desk.context, 0)).objects.map((object) => object.oid)).toEqual([oid]);
    expect(await deskOn(differences, null, 'admin').look(oid)).toMatchObject({ holder: 'other', modifiedBy: 'Editor' });
    desk.word.type('Mine');
    expect([await desk.checkIn(oid), desk.questions]).toEqual([true, []]);
  });

  test('an administrator can undo it, and an editor is not offered that', async () => {
    await site.desk().checkOut(oid);
    const admin = site.desk(null, 'admin');
    expect((await site.desk(null, 'editor2').look(oid)).actions).toEqual([]);
    expect((await admin.look(oid)).actions).toEqual(['undoCheckOut']);
    await undoOthersCheckOut(admin.context, await admin.look(oid), 'On leave');
    expect((await admin.look(oid)).holder).toBeUndefined();
  });
});

test('an unknown action takes nothing away', async () => {
  expect((await deskOn(['has an unknown action']).look(oid)).actions).toContain('submit');
});

test('without the administration’s methods, the types are learnt from the objects', async () => {
  const { types } = await readObjectTypes(deskOn(['keeps the administration to itself']).wcm, '1');
  expect(types.map(({ name }) => name)).toEqual(expect.arrayContaining(['TOPIC', 'DOCX', 'HTML', 'PDF', 'PNG']));
});

test('a search goes on with the name that the server accepts', async () => {
  const alternatives = ['pending_release', 'rejected'].map((name) => filters.equal('objectState', name));
  const { objects } = await findPage(deskOn(['knows only release_at']).context, { conditions: [], alternatives }, 0);
  expect(objects.map((object) => object.oid)).toEqual([SAMPLE.rejected]);
});

test.each([true, false])(
  'content that the server rewrites is no conflict with oneself (keep: %s)',
  async (keepCheckOut) => {
    const desk = deskOn(['rewrites content']);
    desk.answers.lockLost = 'checkOutAgain';
    await desk.checkOut(SAMPLE.aboutUs);
    for (const text of ['One', 'Two']) {
      desk.word.type(text);
      expect(await desk.checkIn(SAMPLE.aboutUs, { keepCheckOut })).toBe(true);
    }
    expect(await stored(SAMPLE.aboutUs)).toMatch(/One.*Two/s);
  },
);

test('a page gets the references to moved objects, also those that move while it is edited, and keeps its head', async () => {
  const desk = site.desk();
  let folder = 'moved';
  const { getCheckOutContent } = desk.wcm;
  desk.wcm.getCheckOutContent = async (args) =>
    Buffer.from(
      Buffer.from(await getCheckOutContent(args))
        .toString()
        .replace(/\.\.\/\w+\/catalogue/, `../${folder}/catalogue`),
    );
  const before = await stored(SAMPLE.aboutUs);
  await desk.checkOut(SAMPLE.aboutUs);
  expect(desk.word.parts.text('word/_rels/document.xml.rels')).toContain('moved/catalogue');
  folder = 'again';
  for (const [from, to] of [
    ['Cologne', 'Bonn'],
    ['Bonn', 'Kiel'],
  ]) {
    desk.word.replaceText(from, to);
    await desk.checkIn(SAMPLE.aboutUs, { keepCheckOut: true });
    expect(await stored(SAMPLE.aboutUs)).toBe(before.replace('Cologne', to).replace('../products/', '../again/'));
  }
});

test('a direct release is checked as a submit is', async () => {
  const desk = site.desk();
  const checked = [];
  for (const name of ['checkReferencesForSubmit', 'checkReferencesForRelease']) {
    const real = desk.wcm[name];
    desk.wcm[name] = (args) => (checked.push(name), real(args));
  }
  const page = await desk.look(await site.create('Page', Buffer.from('<a href="products/care.pdf">x</a>'), 'HTML'));
  expect([await withReferenceProblems(desk.wcm, 'directRelease', [page]), checked.length]).toEqual([[page], 2]);
});

test('a compound object gets its new parts, and can stay checked out', async () => {
  const zip = (name) => zipSync({ [name]: Buffer.from('<p>x</p>') });
  const [desk, compound] = [site.desk(null), await site.create('Manual', zip('old.html'), 'COMPOUND')];
  await site.admin.convertContent({ oid: compound });
  await desk.checkOut(compound);
  await desk.checkIn(compound, { file: { name: 'Manual.zip', bytes: zip('new.html') }, keepCheckOut: true });
  const [part, ...others] = await site.admin.getChildren({ oid: compound, view: 3 });
  expect([(await desk.look(part)).title, others, (await desk.look(compound)).holder]).toEqual(['new.html', [], 'me']);
});

describe('a .doc object', () => {
  let desk, old;
  const file = { name: 'Report.docx', bytes: docx('New') };
  beforeEach(async () => {
    [desk, old] = [site.desk(null), await site.create('Report', Buffer.from('d0cf11e0', 'hex'), 'DOC')];
    desk.context.types = await desk.wcm.getObjectTypes();
    desk.answers.oldWordType = ({ choices }) => choices[0];
  });

  test('can be taken on as .docx', async () => {
    await desk.checkOut(old);
    await desk.checkIn(old, { file });
    expect([(await desk.look(old)).type.name, await site.text(old)]).toEqual(['DOCX', 'New']);
  });

  test('gets a successor where its type can’t change, and no lock stays', async () => {
    const { get } = desk.wcm;
    desk.wcm.get = async (args) => ({ ...(await get(args)), compatibleObjectTypes: [] });
    await desk.checkOut(old);
    await desk.checkIn(old, { file });
    expect([await desk.look(old), desk.notices.at(-1)]).toMatchObject([
      { type: { name: 'DOC' }, holder: undefined },
      'savedAsNew',
    ]);
  });

  test('says why it is not edited in Word on a site without .docx', async () => {
    desk.context.types = desk.context.types.filter(({ name }) => name !== 'DOCX');
    await desk.checkOut(old);
    expect(desk.notices).toEqual(['downloaded', 'noDocxType']);
  });
});

test('a form is never the type that a new page gets unasked', () => {
  const type = (name) => ({ name, mimeType: 'text/html', defaultSuffix: 'html' });
  expect([
    typeForNew([type('FORM'), type('Information')], 'page').name,
    typeForNew([type('FORM_INSTANCE')], 'page'),
  ]).toEqual(['Information', undefined]);
});
