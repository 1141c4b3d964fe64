import { previewCheckIn } from '../../../src/editing/check-in/preview';
import { useSite } from '../../support/site';

const site = useSite();
const stored = async (oid) => Buffer.from(await site.admin.getContent({ oid })).toString();

async function editing(html) {
  const [desk, oid] = [site.desk(), await site.create('Page', Buffer.from(html), 'HTML')];
  await desk.checkOut(oid);
  const preview = async () => {
    const { warnings, hash, source } = await previewCheckIn(desk.context, await desk.look(oid), 'page');
    return { seen: warnings, previewed: hash, source };
  };
  return { desk, oid, preview };
}

test('a page whose proof fails is sent only on a yes, though the preview showed it', async () => {
  const html = '<b><table><tr><td>uno</table></b>';
  const { desk, oid, preview } = await editing(html);
  desk.word.parts.edit('word/document.xml', '<w:b/>', '');
  desk.word.replaceText('uno', 'uno more');
  const options = await preview();
  expect([await desk.checkIn(oid, options), await stored(oid)]).toEqual([false, html]);
  expect(desk.questions).toMatchObject([{ warnings: [{ code: 'proofFailed', source: options.source }] }]);
  desk.answers.warnings = 'goOn';
  expect(await desk.checkIn(oid, options)).toBe(true);
});

test('what is typed after the preview is shown before it is sent', async () => {
  const { desk, oid, preview } = await editing('<p>uno two</p>');
  desk.word.replaceText('uno', 'first');
  const options = await preview();
  expect(options.source).toEqual([{ lead: '<p>', removed: 'uno', added: 'first', trail: ' two</p>' }]);
  desk.word.replaceText('two', 'second');
  expect(await desk.checkIn(oid, options)).toBe(false);
  expect(desk.questions).toMatchObject([
    { warnings: [{ code: 'changedSincePreview', source: [{ added: 'first second' }] }] },
  ]);
});
