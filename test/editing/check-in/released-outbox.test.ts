import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sendOutbox } from '../../../src/editing/check-in/outbox';
import { createFileHost } from '../../../src/hosts/file/file-host';
import { useWork } from '../../support/at-work';
import { FakeWord } from '../../support/fake-word';

// Version 1.0 wrote these. "Pears" was added to "Apples", and checked in while the line was down or broke.
const sample = (name) => new Uint8Array(readFileSync(join(__dirname, '../../samples/outbox-1', name)));
const withDates = (key, value) => (/date$/i.test(key) && typeof value === 'string' ? new Date(value) : value);
const work = useWork();

/** Puts the server, the browser and the document back as that version left them. */
async function restore(name) {
  const { entry, settings, storage, object } = JSON.parse(Buffer.from(sample('stored.json')), withDates)[name];
  const { store } = work.site.sandbox;
  store.putContent(sample(`${name}.server.docx`));
  store.data.objects[(work.oid = object.oid)] = object;
  work.desk = work.window(settings ? Object.assign(new FakeWord(sample(`${name}.open.docx`)), { settings }) : null);
  const { context } = work.desk;
  for (const [key, text] of Object.entries(storage)) context.storage.set(key, text);
  context.files = createFileHost(context.storage);
  if (entry) await work.outbox.put(entry, sample(`${name}.queued.docx`));
}

test.each(['document', 'file', 'unanswered'])('a waiting check-in goes out whole, once: %s', async (name) => {
  await restore(name);
  await sendOutbox(work.desk.context);
  expect([await work.text(), work.remarks('checkIn'), work.remarks('submit'), await work.outbox.list()]).toEqual([
    'Apples\nPears',
    ['New fruit'],
    ['Please'],
    [],
  ]);
  expect(work.stored().attributes).toMatchObject({ title: 'Fruit', pendingReleaseDate: new Date('2099-01-01') });
});

test('the history of downloads learns of a waiting file’s check-in', async () => {
  await restore('file');
  await sendOutbox(work.desk.context);
  expect(work.desk.context.files.readDownloadHistory().downloads).toMatchObject([
    { name: 'Prices.docx', lastSent: { name: 'Renamed.docx' }, binding: { checkedOut: false } },
  ]);
});

test.each([
  ['document', 1],
  ['sent', 0],
])('a later check-in replaces the waiting one, or builds on the one that went out: %s', async (name, submits) => {
  await restore(name);
  await work.edit('Plums');
  expect([await work.text(), work.asked(), await work.outbox.list(), work.remarks('submit').length]).toEqual([
    'Apples\nPears\nPlums',
    [],
    [],
    submits,
  ]);
});
