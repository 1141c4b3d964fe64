import { saveAsNewObject } from '../../../src/editing/check-in/new-object';
import { sendOutbox } from '../../../src/editing/check-in/outbox';
import { checkObject } from '../../../src/editing/review/checks';
import { fetchPictures } from '../../../src/editing/server/page-pictures';
import { pngFile } from '../../../src/sandbox/seed/files';
import { filters } from '../../../src/wcm';
import { browserAt } from '../../support/line';
import { useMemorySite } from '../../support/memory-site';
import { utf8 } from '../../support/page-edits';

const site = useMemorySite();
const create = (topic, objectType, deploymentHint, content?) =>
  site.admin.create({ objectData: { topic, objectType, title: deploymentHint, deploymentHint }, content });
const PAGE =
  '<html><body><p>Old words</p><p><a href="./prices.html?a=1">Prices</a> <a href="/there/">There</a></p>' +
  '<p><img alt="Logo" src="logo.png"></p></body></html>';

let desk, line, here, there, prices, logo, page;
beforeEach(async () => {
  [here, there] = [await create('1', 'TOPIC', 'here'), await create('1', 'TOPIC', 'there')];
  prices = await create(here, 'HTML', 'prices.html', utf8('<p>Prices</p>'));
  logo = await create(here, 'PNG', 'logo.png', pngFile(2, 2));
  page = await create(here, 'HTML', 'page.html', utf8(PAGE));
  const browser = browserAt(site.sandbox.url);
  [line, desk] = [browser.line, browser.window()];
  desk.context.types = await site.admin.getObjectTypes();
  desk.answers.warnings = 'goOn';
});

const deadLinks = async (oid = page) =>
  (await checkObject(desk.context, await desk.look(oid))).flaws.filter(({ kind }) => kind === 'missingObject');
const shownPictures = async (oid = page) =>
  (await fetchPictures(desk.context, oid, await site.admin.getContent({ oid }))).size;
async function edit() {
  await desk.checkOut(page);
  expect(desk.word.parts.names(/media/)).toHaveLength(1);
  desk.word.replaceText('Old', 'New');
  await desk.checkIn(page);
  return site.source(page);
}

describe.each([{}, { absoluteReferences: true }])('with %j', (quirks) => {
  beforeEach(() => void Object.assign(site.quirks, quirks));

  test('an edit leaves the addresses as they are written', async () => {
    expect(await edit()).toBe(PAGE.replace('Old', 'New'));
  });

  test.each(['targets', 'page'])(
    'a move of the %s breaks no link, and an edit stores the new addresses',
    async (moved) => {
      for (const oid of moved === 'page' ? [page] : [prices, logo]) await site.admin.move({ oid, newParentOID: there });
      expect([await deadLinks(), await shownPictures()]).toEqual([[], 1]);
      const way = moved === 'page' ? '../here/' : '../there/';
      expect(await edit()).toBe(
        PAGE.replace('Old', 'New').replace('./prices', `${way}prices`).replace('logo.png', `${way}logo.png`),
      );
    },
  );
});

test('a link that the server leaves behind at a move is dead', async () => {
  site.quirks.keepsOldReferences = true;
  await site.admin.move({ oid: prices, newParentOID: there });
  expect(await deadLinks()).toMatchObject([{ address: './prices.html?a=1' }]);
});

describe.each([{ namesPictures: true }, { namesPictures: true, absoluteReferences: true }])('with %j', (quirks) => {
  beforeEach(() => void Object.assign(site.quirks, quirks));

  async function expectOneBike(oid, pictures) {
    const bikes = await site.admin.filter({ filter: filters.equal('title', 'Bike'), attributeKeys: ['linkedFrom'] });
    expect(bikes).toMatchObject([{ linkedFrom: [oid] }]);
    expect((await site.source(oid)).match(/src="\.\.\/media\//g)).toHaveLength(1);
    expect([await deadLinks(oid), await shownPictures(oid)]).toEqual([[], pictures]);
  }

  test.each(['at once', 'from the outbox'])(
    'a new picture sent %s shows, also after a second check-in',
    async (how) => {
      await desk.checkOut(page);
      desk.word.addPicture(pngFile(4, 4), 'Bike', '');
      line.isCut = how !== 'at once';
      await desk.checkIn(page, { keepCheckOut: true, seen: [{ code: 'newPictures', names: ['Bike'] }] });
      line.mend();
      jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 600_000);
      await sendOutbox(desk.context);
      await expectOneBike(page, 2);
      const first = await site.source(page);
      desk.questions.length = 0;
      desk.word.replaceText('Old', 'New');
      await desk.checkIn(page);
      expect([await site.source(page), desk.questions]).toEqual([first.replace('Old', 'New'), []]);
      await expectOneBike(page, 2);
    },
  );

  test('so does the picture of a new page', async () => {
    desk.word.type('Old words');
    desk.word.addPicture(pngFile(4, 4), 'Bike', '');
    await saveAsNewObject(desk.context, { topic: here, title: 'Tour', format: 'page', remark: '' });
    const [{ objectId }] = await site.admin.filter({
      filter: filters.equal('title', 'Tour'),
      attributeKeys: ['objectId'],
    });
    await expectOneBike(objectId, 1);
    desk.questions.length = 0;
    desk.word.replaceText('Old', 'New');
    await desk.checkIn(objectId);
    expect(desk.questions).toEqual([]);
    await expectOneBike(objectId, 1);
  });
});
