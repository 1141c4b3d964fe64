import { insertReference } from '../../../src/editing/organise/insert-reference';
import { SAMPLE } from '../../support/accounts';
import { useSite } from '../../support/site';

const site = useSite();

async function linkInWordFile(liveUrl, change = {}) {
  const desk = site.desk();
  desk.context.website.liveUrl = liveUrl;
  await desk.checkOut(SAMPLE.priceList);
  const target = { ...(await desk.look(SAMPLE.aboutUs)), ...change };
  const error = await insertReference(desk.context, desk.seen.get(SAMPLE.priceList), target, 'link').catch((it) => it);
  const address = /HYPERLINK &quot;(.*?)&quot;/.exec(desk.word.parts.text('word/document.xml'))?.[1];
  return { address, problem: error.problem, target };
}

test('a link in a Word file leads to the live site', async () => {
  const { address, target } = await linkInWordFile('https://www.example.org/site/');
  expect(address).toBe(target.url.replace(/.*\/pages\/edit\//, 'https://www.example.org/site/'));
});

test.each([
  ['the live site is not known', undefined, {}],
  ['the target is on another host', 'https://www.example.org/', { url: 'https://edit.example.org/a.html' }],
])('no link goes into a Word file if %s', async (_, liveUrl, change) => {
  expect(await linkInWordFile(liveUrl, change)).toMatchObject({ address: undefined, problem: 'noLiveAddress' });
});
