import { documentBinding } from '../../src/editing/document/remembering';
import { listVersions } from '../../src/editing/history/versions';
import { submit } from '../../src/editing/review/submit';
import { textOf } from '../support/docx';
import { lossesOf, tracesIn, unnamed } from '../support/judge';
import { LibreWord, Writer } from '../support/libre-word';
import { newErrors } from '../support/open-xml-sdk';
import { addToPeer, PUBLIC_FILES, TYPED_WORD } from '../support/public-files';
import { sharedFile, startPeer } from '../support/shared';
import { Desk } from '../support/workplace';

/** LibreOffice 7.4 crashes while it inserts these, or then exports broken XML. They get through in a new window. Any other refusal fails. */
const NOT_INSERTED = ['documents/text-box.docx', 'documents-poi/60316.docx', 'documents-poi/Bug54849.docx'];
/** The only other questions that may come. */
const ALSO_ANSWERED = {
  // A template comes back as a document.
  'documents-poi/60316b.dotx': { otherKind: 'checkIn' },
  // Its whole text is a field with the file's name, which LibreOffice updates.
  'documents-poi/FldSimple.docx': { otherContent: 'checkIn' },
};
const causesOf = (error) => (error ? `${error.message} ${causesOf(error.cause)}` : '');

let peer, writer: Writer;
let desks: Desk[] = [];
const counts = {};

beforeAll(async () => {
  writer = new Writer();
  peer = await startPeer();
}, 120_000);

afterEach(async () => {
  for (const desk of desks) await desk.wcm.logout();
  desks = [];
  writer.closeWindows();
});

afterAll(async () => {
  await Promise.all([writer.close(), peer.close()]);
  for (const [route, { whole, named, silent, refused, warned }] of Object.entries<Record<string, string[]>>(counts))
    process.stdout.write(
      `Public files, ${route}: nothing lost ${whole.length}, named loss ${named.length}, silent loss ${silent.length}, warned ${warned.length}, refused ${refused.length} ${refused.join(', ')}\n`,
    );
});

/** An editor who stays in the window and goes on after each warning. */
function sitAt(word: LibreWord, apiVersion) {
  const desk = new Desk(peer.url, 'editor', Object.assign(word, { apiVersion }));
  desk.answers = { warnings: 'goOn' };
  desks.push(desk);
  return desk;
}

async function mainJob(path, original, apiVersion) {
  const oid = await addToPeer(peer, path, original);
  let word = new LibreWord(writer);
  let desk = sitAt(word, apiVersion);
  expect(await desk.checkOut(oid)).toBe(true);
  if (word.windows[0]) desk = sitAt((word = new LibreWord(writer, word.windows[0])), apiVersion);
  // The pane looks at the document when it opens.
  await documentBinding(desk.context);
  Object.assign(desk.answers, ALSO_ANSWERED[path]);
  word.type(TYPED_WORD);
  const checkedIn = await desk.checkIn(oid);
  const questions = desks.flatMap((each) => each.questions);
  if (!checkedIn) throw new Error(`The check-in stopped at ${JSON.stringify(questions.at(-1))}`);
  const exported = word.lastExport;

  expect(await submit(desk.context, await desk.look(oid), { remark: 'For review' })).toBe(true);
  const log = await desk.wcm.getLastLogEntries({ oid, number: 2 });
  expect(log.map(({ remark }) => remark)).toEqual(['For review', 'An edit']);
  expect((await listVersions(desk.wcm, await desk.look(oid)))[0].label).toBe('0.1.0');
  return {
    wasInserted: desks.length === 1,
    questions,
    exported,
    stored: new Uint8Array(await (await peer.control(`content/${oid}`)).arrayBuffer()),
  };
}

describe.each([
  ['inserted', '1.7'],
  ['in a new window', '1.3'],
])('with LibreOffice and Axis, %s', (route, apiVersion) => {
  test.each(PUBLIC_FILES)('%s gets its word, and every loss is named first', async (path) => {
    const count = (counts[route] ??= { whole: [], named: [], silent: [], refused: [], warned: [] });
    const original = sharedFile(path);
    const result = await mainJob(path, original, apiVersion).catch((error) => {
      const crashed = /insertFailed.*(LibreOffice: |malformed tag)/s.test(causesOf(error));
      if (!crashed || !NOT_INSERTED.includes(path)) throw error;
      count.refused.push(path);
    });
    if (!result) return;
    const { questions, exported, stored, wasInserted } = result;
    const losses = lossesOf(original, stored, wasInserted);
    const silent = unnamed(losses, questions);
    count[silent.length > 0 ? 'silent' : losses.length > 0 ? 'named' : 'whole'].push(path);
    if (questions.some(({ kind }) => kind === 'warnings' || kind === 'insertionLosses')) count.warned.push(path);
    expect({
      hasWord: textOf(stored).includes(TYPED_WORD),
      silent: silent.map(({ kind, name }) => `${kind}: ${name}`),
      traces: tracesIn(stored),
      invalid: await newErrors(stored, [exported, original]),
    }).toEqual({ hasWord: true, silent: [], traces: [], invalid: [] });
  });
});
