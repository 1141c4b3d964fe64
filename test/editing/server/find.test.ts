import { insertableQuery, NO_CRITERIA, queryFor } from '../../../src/editing/server/criteria';
import { findByText } from '../../../src/editing/server/find';
import { liveOnes } from '../../../src/editing/server/live-objects';
import { joinPages } from '../../../src/editing/server/search';
import { SAMPLE } from '../../support/accounts';
import { useSite } from '../../support/site';

const site = useSite();
const oidsOf = (objects) => objects.map(({ oid }) => oid);

async function find(text, { liveUrl = undefined, topic = SAMPLE.root, within = false } = {}) {
  const { context } = site.desk();
  context.website.liveUrl = liveUrl;
  return oidsOf((await findByText(context, queryFor({ ...NO_CRITERIA, text, within }, topic, []), 0)).objects);
}

test('accents and punctuation don’t count', async () => {
  const title = 'Café „Łódź“: what’s new in E-Mail, Größe 5 – façade';
  await site.desk().wcm.change({ objectData: { objectId: SAMPLE.care, title, keywords: ['Résumé'] } });
  const typed = ['cafe lodz', "what's", 'whats email', '"cafe," -', 'groesse facade', 'resume cafe', 'cáfe'];
  for (const text of typed) expect([text, await find(text)]).toEqual([text, expect.arrayContaining([SAMPLE.care])]);
  for (const text of ['coffee lodz', 'cafe ladz', '*', '?!']) expect([text, await find(text)]).toEqual([text, []]);
});

test('an address or a file name finds its object', async () => {
  const desk = site.desk();
  const below = async (oid) => (await desk.look(oid)).url.replace(/.*\/pages\/edit\//, '');
  const [page, topic] = [await below(SAMPLE.aboutUs), await below(SAMPLE.company)];
  const liveUrl = 'https://www.example.org/site/';
  const cases = [
    [`${liveUrl}${page}?from=mail#top`, [SAMPLE.aboutUs]],
    [`www.example.org/site/${page}`, [SAMPLE.aboutUs]],
    [`/site/${page}`, [SAMPLE.aboutUs]],
    [`http://example.org/other/${page}`, [SAMPLE.aboutUs]],
    [desk.seen.get(SAMPLE.aboutUs).url, [SAMPLE.aboutUs]],
    [liveUrl + topic.replace(/\/(index\.\w+)?$/, ''), [SAMPLE.company]],
    [liveUrl, [SAMPLE.root]],
    [`${liveUrl}gone/${page}`, []],
    ['https://example.org/gone/', []],
    ['https://', []],
    ['Catalogue.PDF', [SAMPLE.catalogue]],
    ['Care instructions.pdf', [SAMPLE.care]],
  ];
  for (const [text, oids] of cases) expect([text, await find(text, { liveUrl })]).toEqual([text, oids]);
  expect(await find(`https://www.example.org/${page}`)).toEqual([SAMPLE.aboutUs]);
});

test('a search can stay within a topic', async () => {
  const inTopic = (topic, within) => find('catalogue.pdf', { topic, within });
  const found = [
    await inTopic(SAMPLE.press, false),
    await inTopic(SAMPLE.press, true),
    await inTopic(SAMPLE.products, true),
  ];
  expect(found).toEqual([[SAMPLE.catalogue], [], [SAMPLE.catalogue]]);
});

test.each([false, true])('links lead only to what is live (without a Production view: %s)', async (isMissing) => {
  const desk = site.desk();
  await desk.checkOut(SAMPLE.aboutUs);
  const { filter } = desk.wcm;
  const refusing = (search, options) => (options?.view ? Promise.reject(new Error('404')) : filter(search, options));
  const context = isMissing ? { ...desk.context, wcm: { ...desk.wcm, filter: refusing } } : desk.context;
  const all = await Promise.all([SAMPLE.catalogue, SAMPLE.aboutUs, SAMPLE.care, SAMPLE.submitted].map(desk.look));
  expect(oidsOf(await liveOnes(context, all))).toEqual([SAMPLE.catalogue, SAMPLE.aboutUs]);
  const inCompany = oidsOf((await findByText(context, insertableQuery('link', '', [], SAMPLE.company), 0)).objects);
  expect([inCompany.includes(SAMPLE.aboutUs), inCompany.includes(SAMPLE.catalogue)]).toEqual([true, false]);
});

test('a list whose last page was emptied keeps its rows, each once', () => {
  const page = (hasMore, ...oids) => ({ objects: oids.map((oid) => ({ oid })), start: 0, hasMore });
  expect(joinPages([page(true, '1', '2'), page(true, '2', '3'), page(false)])).toEqual(page(false, '1', '2', '3'));
});
