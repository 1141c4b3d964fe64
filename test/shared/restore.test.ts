import fc from 'fast-check';
import { inspectDocx, prepareDocx } from '../../src/formats';
import { appendXml, paragraph, Parts, textOf } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { lossesOf, unnamed } from '../support/judge';
import { allText, inspect, marked, ROUTES } from '../support/marked-files';
import { PUBLIC_FILES } from '../support/public-files';
import { sharedFile } from '../support/shared';
import { useSite } from '../support/site';
import { partOfKind } from '../support/word-merge';

const CASES = Number(process.env.RESTORE_CASES ?? 150);
const MAIN = 'word/document.xml';
const SETTINGS = 'word/settings.xml';
const site = useSite({ licences: 100_000 });
const pairs = Buffer.from(sharedFile('documents-pairs/pairs.tsv')).toString().trim().split('\n').slice(1);

test.each(pairs.map((line) => line.trim().split('\t')))(
  '%s to %s, edited in real Word, gives no warning',
  (...names) => {
    const [before, after] = names.map((name) => sharedFile(`documents-pairs/${name}`));
    const history = { merged: false, inherited: {}, complete: true, losses: [], untouched: false, verbatim: false };
    for (const chosen of [true, false])
      expect(prepareDocx(after, before, { ...history, chosen })).toMatchObject({
        warnings: [],
        putBack: [],
      });
    const saved = new FakeWord(before).saved().bytes();
    expect(prepareDocx(saved, before, { ...history, chosen: true })).toMatchObject({
      warnings: [],
      sameAsOriginal: true,
    });
  },
);

test('a new id for the list of sources is no change', () => {
  const original = sharedFile('documents-pairs/WC020-FootNote-Before.docx');
  const [before, after] = [original, new FakeWord(original).saved().bytes()].map(inspectDocx);
  expect([after.fingerprint, after.releasedFingerprint === before.releasedFingerprint]).toEqual([
    before.fingerprint,
    false,
  ]);
});

const nameOf = (parts, pattern) =>
  parts.names(/^(?!.*(WithEffects|glossary.*styles)).*\.xml$/).find((name) => pattern.test(parts.text(name)));
const adds = (pattern, addition) => ({
  make: (parts) => parts.edit(nameOf(parts, pattern), pattern, addition),
  holds: (bytes) => allText(bytes).includes('deliberate'),
});
const removes = (pattern, loses: RegExp) => ({
  make: (parts) => parts.edit(nameOf(parts, pattern), pattern, ''),
  holds: (bytes, removed) => !allText(bytes).includes(removed),
  pattern,
  loses,
});

/** What an editor may do on purpose. `loses` is what the original may lack for it. */
const CHANGES = {
  text: {
    make: (parts) => appendXml(parts, paragraph('deliberate')),
    holds: (bytes) => textOf(bytes).includes('deliberate'),
  },
  variable: adds(/<\/w:docVars>/, '<w:docVar w:name="deliberate" w:val="1"/>$&'),
  source: { ...adds(/<\/b:Sources>/, '<b:Source><b:Tag>deliberate</b:Tag></b:Source>$&'), loses: /customXml/ },
  block: {
    ...adds(/<\/w:docParts>/, '<w:docPart><w:docPartPr><w:name w:val="deliberate"/></w:docPartPr></w:docPart>$&'),
    loses: /glossaryDocument/,
  },
  style: adds(
    /<\/w:styles>/,
    '<w:style w:type="paragraph" w:customStyle="1" w:styleId="d"><w:name w:val="deliberate"/></w:style>$&',
  ),
  field: { ...adds(/(<Abstract>)[^<]*/, '$1deliberate'), loses: /customXml/ },
  title: { ...adds(/(<dc:title>)[^<]*/, '$1deliberate'), loses: /property title/ },
  margin: {
    make: (parts) => parts.edit(MAIN, /(<w:pgMar [^>]*w:left=")[^"]*/g, '$14321'),
    holds: (bytes) => allText(bytes).includes('"4321"'),
    loses: /pageSetup/,
  },
  noVariable: removes(/<w:docVar [^>]*>/, /variable/),
  noAuthor: removes(/<dc:creator>[^<]+<\/dc:creator>/, /property creator/),
  noProperty: removes(/<property [^>]*name="(?!MSIP).*?<\/property>/s, /property/),
  inspected: {
    make: inspect,
    holds: (bytes) => !/<(dc:creator|dc:subject|Manager|Company|cp:lastModifiedBy)>[^<]|userId=/.test(allText(bytes)),
    loses: /property|people|thumbnail|setting attachedTemplate/,
  },
};

/** The former document has each kind of data or lacks it. */
const KINDS_OF_DATA = ['glossary', 'item1', 'item6', 'docProps/custom', 'docProps/app', 'people'];
const former = (lacks) => lacks.reduce((parts, name) => parts.remove(name), marked('former')).bytes();

test('the change holds, nothing of the former document is stored, and the rest is the original’s, unless it was named', async () => {
  const files = PUBLIC_FILES.map((path) => [path, sharedFile(path)]).filter(
    ([, bytes]) => bytes.length < 200_000 && partOfKind(new Parts(bytes), 'officeDocument', '') === MAIN,
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...files.keys()),
    fc.subarray(KINDS_OF_DATA),
    fc.constantFrom('inserted', 'inserted', 'window', 'file'),
    fc.constantFrom(...Object.keys(CHANGES)),
    async (index, lacks, route, name) => {
      const [[path, original], change] = [files[index], CHANGES[name]];
      const { parts, checkIn, questionsSoFar } = await ROUTES[route](site, original, former(lacks));
      const before = parts.bytes();
      const removed = change.pattern?.exec(allText(before))?.[0];
      change.make(parts);
      fc.pre(
        Buffer.compare(before, parts.bytes()) !== 0 &&
          (name !== 'inspected' || parts.text(SETTINGS).includes('removePersonal')),
      );
      const { stored, questions } = await checkIn();
      const losses = unnamed(lossesOf(original, stored), [...questionsSoFar, ...questions]).map(
        ({ kind, name }) => `${kind} ${name}`,
      );
      expect({
        what: `${path} ${route} ${name}`,
        holds: change.holds(stored, removed),
        formers: allText(stored).match(/former-\w+/g),
        lost: losses.filter((loss) => !change.loses?.test(loss)),
      }).toEqual({ what: `${path} ${route} ${name}`, holds: true, formers: null, lost: [] });
    },
  );
  await fc.assert(property, { numRuns: CASES, endOnFailure: true });
}, 3_600_000);

test.each(Object.keys(ROUTES))(
  'an ordinary edit of a public file gives no warning: %s',
  async (route) => {
    const warned = [];
    for (const path of PUBLIC_FILES) {
      const { parts, checkIn, questionsSoFar } = await ROUTES[route](site, sharedFile(path));
      CHANGES.text.make(parts);
      const { questions } = await checkIn();
      const told = [...questionsSoFar, ...questions].flatMap(
        ({ features, warnings }) => features ?? warnings?.flatMap((each) => each.features ?? each.names) ?? [],
      );
      if (told.length > 0) warned.push(`${path}: ${told}`);
    }
    expect(warned).toEqual([]);
  },
  600_000,
);
