import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compareDocx, inspectDocx } from '../../src/formats';
import { NOISE } from '../../src/formats/docx/noise';
import { startSandbox } from '../../src/sandbox/server';
import { Parts } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { lossesOf } from '../support/judge';
import { convertWithLibreOffice } from '../support/libre-office';
import { SHARED, sharedFile } from '../support/shared';
import { Desk } from '../support/workplace';

const names = readdirSync(join(SHARED, 'documents')).filter((name) => name.endsWith('.docx'));
const plainText = (files) =>
  convertWithLibreOffice(files, 'txt').map((bytes) => new TextDecoder().decode(bytes).trim());

/** A Strict file is stored as transitional, which has the same tab stop in another unit. */
function inTwips(bytes) {
  const parts = new Parts(bytes);
  return parts.text('word/settings.xml').includes('"36pt"')
    ? parts.edit('word/settings.xml', '"36pt"', '"720"').bytes()
    : bytes;
}

/** Word gives a style the id that the open document has for its name, so styles compare by name. */
const detailsOf = (bytes) =>
  Object.entries(inspectDocx(inTwips(bytes)).details)
    // The stand-in rewrites noise as Word does, and the judge compares pages and headers.
    .filter(([key]) => !NOISE.hasDetail(key) && !/^(page:\d|headers$|blankEnding)/.test(key))
    .map(([key, hash]) => (key.startsWith('style:') ? key : `${key} ${hash}`))
    .sort();

let sandbox;
beforeEach(async () => (sandbox = await startSandbox({ licences: 100 })));
afterEach(() => sandbox.close());

test.each([
  ['inserted', '1.7', null],
  ['read by getOoxml', '1.7', 'no getFileAsync'],
  ['in a new window', '1.3', null],
])(
  'every public document comes back with its content, without a trace, and opens in LibreOffice: %s',
  async (_, apiVersion, misbehaviour) => {
    const originals = names.map((name) => sharedFile(`documents/${name}`));
    const returned = [];
    for (const [index, content] of originals.entries()) {
      let desk = new Desk(sandbox.url, 'editor', Object.assign(new FakeWord(), { apiVersion }));
      const oid = await desk.wcm.create({
        objectData: { topic: '1', objectType: 'DOCX', title: names[index] },
        content,
      });
      await desk.checkOut(oid);
      if (desk.word.windows[0]) desk = new Desk(sandbox.url, 'editor', new FakeWord(desk.word.windows[0]));
      desk.word.misbehaviours.add(misbehaviour);
      desk.answers.unchanged = 'checkIn';
      desk.answers.warnings = ({ warnings }) => warnings.every(({ code }) => code === 'editsUnread') && 'goOn';
      expect(await desk.checkIn(oid)).toBe(true);
      const bytes = await desk.wcm.getContent({ oid });
      const parts = new Parts(bytes);
      expect({
        name: names[index],
        losses: [
          ...compareDocx(content, bytes),
          ...lossesOf(content, bytes).filter(({ kind }) => /pageSetup|headers/.test(kind)),
        ],
        details: detailsOf(bytes),
        asked: desk.questions
          .map(({ kind }) => kind)
          .filter((kind) => !misbehaviour || !/unchanged|warnings/.test(kind)),
        traces: parts.names().filter((name) => /wcm|webextension|This computer/i.test(name + parts.text(name))),
      }).toEqual({
        name: names[index],
        losses: [],
        details: detailsOf(content),
        asked: misbehaviour ? [] : ['unchanged'],
        traces: [],
      });
      returned.push(bytes);
    }
    const texts = plainText([...originals, ...returned]);
    expect(texts.slice(names.length)).toEqual(texts.slice(0, names.length));
    expect(names).toHaveLength(14);
  },
  240_000,
);
