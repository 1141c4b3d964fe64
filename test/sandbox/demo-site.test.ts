import { checkContent, pageToDocx } from '../../src/formats';
import { Package } from '../../src/formats/docx/package/package';
import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';
import { textOf } from '../support/docx';

const now = new Date('2030-03-01T12:00:00Z');
let sandbox, objects;
beforeAll(async () => {
  sandbox = await startSandbox({ demoSite: true, now: () => now });
  objects = Object.values(sandbox.store.data.objects);
});
afterAll(() => sandbox.close());

const head = (object) => object.revisions.at(-1);
const bytesOf = ({ content }) => sandbox.store.readContent(content.hash);
const added = () => objects.filter(({ oid }) => Number(oid) > Number(SAMPLE.workflow));
const ofType = (type) => added().filter((object) => head(object).attributes.objectType === type);
const inState = (state) => added().filter((object) => head(object).state === state);
const titles = (found) => found.map((object) => head(object).attributes.title);

test('the small website keeps its OIDs, states and text, and has no more unless asked', async () => {
  const small = await startSandbox({ now: () => now });
  await small.close();
  const facts = (object) => {
    const { state, attributes, content } = head(object);
    return [object.oid, state, attributes.title, object.oid === SAMPLE.picture || content?.size];
  };
  expect(objects.slice(0, 17).map(facts)).toEqual(Object.values(small.store.data.objects).map(facts));
});

test('work waits for each role, and all of it was done in the past', () => {
  expect(titles(inState('submitted'))).toEqual([
    'City cargo bike',
    'Family cargo bike',
    'Werkstatt und Wartung',
    'Rental terms',
    'Leasing for businesses',
  ]);
  expect(['deleted', 'edited', 'rejected', 'pending_release'].map((state) => titles(inState(state)))).toEqual([
    ['Sale of display bikes'],
    ['Accessories'],
    ['Book a test ride'],
    ['Open day at the workshop'],
  ]);
  expect(objects.flatMap(({ log }) => log).filter(({ date }) => date > now)).toEqual([]);
});

test('each waiting change differs from the live text', () => {
  for (const object of ['submitted', 'edited', 'rejected'].flatMap(inState)) {
    const live = object.revisions.findLast(({ state }) => state === 'released');
    expect(head(object).content.hash).not.toBe(live?.content.hash);
  }
});

test('each page opens in Word, and has no flaw and no dead link or picture', async () => {
  const wcm = clientFor(sandbox.url, 'editor');
  expect(ofType('HTML').length).toBeGreaterThanOrEqual(12);
  for (const object of ofType('HTML')) {
    const bytes = new Uint8Array(bytesOf(head(object)));
    expect(textOf(pageToDocx(bytes))).toContain(head(object).attributes.title);
    expect(checkContent({ format: 'page', bytes }).flaws).toEqual([]);
    const { linksTo } = await wcm.get({ oid: object.oid, attributeKeys: ['linksTo', 'locale'] });
    expect((linksTo ?? []).filter(({ url, objectId }) => !objectId && !url.startsWith('mailto:'))).toEqual([]);
  }
  await wcm.logout();
});

test('a visitor gets everywhere from the home page, with navigation on each page', async () => {
  const addresses = new Set([new URL('/pages/prod/index.html', sandbox.url).href]);
  for (const address of addresses) {
    const reply = await fetch(address);
    const text = await reply.text();
    expect([address, reply.status]).toEqual([address, 200]);
    if (!address.endsWith('.html')) continue;
    expect(text).toContain('<nav>');
    for (const [, link] of text.matchAll(/(?:href|src)="([^":]*)"/g)) addresses.add(new URL(link, address).href);
  }
  expect([...addresses].filter((address) => address.endsWith('.html'))).toHaveLength(12);
  expect((await fetch(new URL('/pages/prod/press/open-day.html', sandbox.url))).status).toBe(404);
});

test('the Word files have a letterhead', () => {
  const headers = ofType('DOCX').map((object) => {
    const docx = Package.open(bytesOf(head(object)));
    expect(new TextDecoder().decode(docx.parts.get(docx.main))).toContain('<w:headerReference');
    return new TextDecoder().decode(docx.parts.get(docx.related(docx.main, 'header')[0]));
  });
  expect(headers).toEqual(Array(2).fill(expect.stringContaining('Blue Gate Cargo Bikes')));
});
