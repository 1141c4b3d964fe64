import { checkCopy } from '../../../src/editing/review/checks';
import { fetchPictures } from '../../../src/editing/server/page-pictures';
import { viewableOf } from '../../../src/editing/server/viewable';
import { useSite } from '../../support/site';

const site = useSite();
const bytesOf = (text) => new TextEncoder().encode(text);
const create = (topic, objectType, deploymentHint, text?) =>
  site.admin.create({
    objectData: { topic, objectType, title: deploymentHint, deploymentHint },
    content: text && bytesOf(text),
  });

let desk, page;
beforeEach(async () => {
  const [here, there] = [await create('1', 'TOPIC', 'here'), await create('1', 'TOPIC', 'there')];
  await create(here, 'HTML', 'größe 1.html', '<p id="maße 1">Sizes</p><p id="a&amp;b">Both</p>');
  await create(here, 'PNG', 'logo.png', 'here');
  await create(there, 'PNG', 'logo.png', 'there');
  await create(there, 'PNG', 'only.png', 'only');
  desk = site.desk();
  desk.context.website.liveUrl = 'https://www.example.org/site/';
  page = await desk.look(await create(here, 'HTML', 'page.html', '<p>Text</p>'));
});

/** The same before the server has seen the content, and after. */
async function bothWays(html, look) {
  const copy = { object: page, bytes: bytesOf(html) };
  const unseen = await look(copy);
  await site.admin.checkOut({ oid: page.oid });
  await site.admin.checkIn({ oid: page.oid, content: copy.bytes });
  expect(await look(copy)).toEqual(unseen);
  return unseen;
}

const flawsOf = (addresses, head = '') =>
  bothWays(`${head}<p id="süd">${addresses.map((it) => `<a href="${it}">Go</a>`).join(' ')}</p>`, async (copy) =>
    (await checkCopy(desk.context, copy)).flaws.map(({ kind, address }) => `${kind} ${address}`),
  );

const picturesOf = (addresses, head = '') =>
  bothWays(`${head}<p>${addresses.map((it) => `<img alt="" src="${it}">`).join('')}</p>`, async (copy) => {
    const pictures = await fetchPictures(desk.context, page.oid, copy.bytes);
    expect((await viewableOf(desk.context, copy))['pictures']).toEqual(pictures);
    return addresses.map((address) => new TextDecoder().decode(pictures.get(address)));
  });

test('no spelling of an address that a browser follows is a flaw', async () => {
  const addresses = [
    ...['#s%C3%BCd', '#s%c3%bcd', '#%73üd', '#s&uuml;d', ' #süd ', '#süd:~:text=Go', '#%54op', '?a=1#süd'],
    ...['gr%C3%B6%C3%9Fe%201.html#ma%c3%9fe%201', 'größe 1.html?x=1&amp;y#a%26b', ' größe 1.html#maße 1\n'],
    ...['..\\there\\logo.png', './a/../%2e%2e/there/only.png', '/there/only.png', 'lo\ngo.png', '/site/there/'],
    ...['../there', '../there/', '../there/index.html', '..', '/', 'https://www.example.org/site/here/logo.png'],
    ...['https://other.example/gone.html', '\\\\other.example\\gone', 'https://www.example.org/shop', 'mailto:a@b.c'],
  ];
  expect(await flawsOf(addresses)).toEqual([]);
});

test('what a browser does not find is a flaw', async () => {
  const objects = ['only.png', '../there/index.php', 'logo.png/', '..%2Fthere/only.png', '//www.example.org/site/x'];
  const anchors = ['#S%C3%BCd', 'größe 1.html#masse', 'http://WWW.example.org/site/here/page.html#nord'];
  const expected = [...objects.map((it) => `missingObject ${it}`), ...anchors.map((it) => `missingAnchor ${it}`)];
  expect((await flawsOf([...objects, ...anchors])).sort()).toEqual(expected.sort());
});

test('links start at the base element', async () => {
  expect(await flawsOf(['only.png', 'page.html'], '<base href="../there/">')).toEqual(['missingObject page.html']);
  expect(await flawsOf(['#maße 1', '#süd'], '<base href="größe 1.html">')).toEqual(['missingAnchor #süd']);
  expect(await flawsOf(['gone.html', '#gone'], '<base href="https://other.example/">')).toEqual([]);
});

test('a picture is the one at its address, never one of that name elsewhere', async () => {
  const own = new URL('logo.png', page.url).href;
  expect(await picturesOf(['only.png', 'logo.png?v=2', '..\\there\\%6Cogo.png', own, '//other.example/logo.png'])) //
    .toEqual(['', 'here', 'there', 'here', '']);
  expect(await picturesOf(['logo.png'], '<!-- <base href="/"> --><base href="../there/">')).toEqual(['there']);
  expect(await picturesOf(['logo.png'], '<base href="https://other.example/">')).toEqual(['']);
});
