import { setPrefersNewWindow } from '../../../src/editing/document/preferences';
import { paragraph, Parts, partsWith } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { allText, inspect, marked, ROUTES } from '../../support/marked-files';
import { useSite } from '../../support/site';

const site = useSite();
const MAIN = 'word/document.xml';
const open = (route, original: Parts, former?: Parts) => ROUTES[route](site, original.bytes(), former?.bytes());
const marksIn = (bytes, mark) => [...new Set(allText(bytes).match(new RegExp(`${mark}-[a-z]+`, 'g')))].sort();

describe.each(['inserted', 'window', 'file'])('%s', (route) => {
  test('what the Document Inspector removed stays out, and is named', async () => {
    const { parts, checkIn } = await open(route, marked('own'));
    inspect(parts);
    const { stored, warnings } = await checkIn();
    expect(
      marksIn(stored, 'own').filter((mark) => /subject|manager|company|person|author|property/.test(mark)),
    ).toEqual([]);
    expect(warnings).toMatchObject([{ features: expect.arrayContaining(['properties']) }]);
  });

  test('deleted comments take their authors’ addresses along', async () => {
    const { parts, checkIn } = await open(route, marked('own'));
    parts
      .remove('comments')
      .remove('people')
      .edit(MAIN, /<w:r><w:commentReference[^>]*><\/w:r>/, '');
    expect(marksIn((await checkIn()).stored, 'own')).not.toContain('own-person');
  });
});

describe.each(['window', 'file'])('%s', (route) => {
  const removals = {
    buildingBlocks: (parts) => parts.remove('glossary'),
    variables: (parts) => parts.edit('word/settings.xml', /<w:docVar w:name="own-name"[^>]*>/, ''),
    properties: (parts) => parts.edit('docProps/core.xml', /<dc:subject>.*?<\/dc:subject>/, ''),
  };
  test.each(Object.keys(removals))(
    'removed %s are a change, are named, and come back only on request',
    async (name) => {
      const results = [];
      for (const answer of ['goOn', 'putBack']) {
        const { parts, checkIn } = await open(route, marked('own'));
        removals[name](parts);
        const { stored, warnings } = await checkIn(answer);
        results.push([marksIn(stored, 'own').length - marksIn(marked('own').bytes(), 'own').length < 0, warnings[0]]);
      }
      const warning = { code: 'wordLosses', features: [name], canPutBack: true };
      expect(results).toEqual([
        [true, warning],
        [false, warning],
      ]);
    },
  );

  test('another add-in’s pane stays', async () => {
    const pane = '<we:webextension xmlns:we="urn:we"><we:reference id="own-pane"/><we:properties/></we:webextension>';
    const original = marked('own')
      .add('', 'urn:office/webextensiontaskpanes', 'word/panes/panes.xml', '<taskpanes/>')
      .add('word/panes/panes.xml', 'urn:office/webextension', 'word/panes/pane.xml', pane);
    const { parts, checkIn } = await open(route, original);
    parts.edit(MAIN, 'Text', 'Word');
    expect(marksIn((await checkIn()).stored, 'own')).toContain('own-pane');
  });
});

describe('inserted over a document full of data', () => {
  const changes = {
    variable: (parts) => parts.edit('word/settings.xml', 'former-shared', 'new-value'),
    'cover-page field': (parts) =>
      parts.edit(
        parts.names(/item\d+\.xml/).find((name) => /former-abstract/.test(parts.text(name))),
        'former-abstract',
        'new-value',
      ),
    'building block': (parts) =>
      parts.edit(
        parts.names(/glossary/)[0],
        '</w:docParts>',
        '<w:docPart><w:docPartPr><w:name w:val="new-value"/></w:docPartPr></w:docPart>$&',
      ),
  };
  test.each(Object.keys(changes))('one changed %s takes nothing of the former document along', async (name) => {
    const { parts, checkIn } = await open('inserted', marked('own'), marked('former'));
    changes[name](parts);
    for (const lap of [1, 2]) {
      parts.edit(MAIN, /Text\d?/, `Text${lap}`);
      const { stored, warnings } = await checkIn();
      const gone = marksIn(marked('own').bytes(), 'own').filter((mark) => !marksIn(stored, 'own').includes(mark));
      expect([marksIn(stored, 'former'), marksIn(stored, 'new'), warnings]).toEqual([[], ['new-value'], []]);
      expect(gone).toEqual({ variable: ['own-shared'], 'cover-page field': ['own-abstract'] }[name] ?? []);
    }
  });

  test('a part of the former document that changes afterwards is named', async () => {
    const former = marked('former').add(MAIN, 'urn:vendor/notes', 'vendor/notes.xml', '<a>former-notes</a>');
    const { parts, checkIn } = await open('inserted', marked('own'), former);
    parts.edit('vendor/notes.xml', '</a>', '!</a>');
    expect((await checkIn()).warnings).toEqual([{ code: 'formerData', names: ['vendor/notes.xml'] }]);
  });

  test('the former paper and header give way to the original’s, unless the editor changed them', async () => {
    const word = new FakeWord(marked('former').bytes());
    word.misbehaviours.add('insertion keeps the page');
    const { parts, checkIn } = await ROUTES.inserted(site, marked('own').bytes(), undefined, word);
    parts.edit(MAIN, 'w:left="1006"', 'w:left="77"');
    const { stored, warnings } = await checkIn();
    expect([new Parts(stored).text(MAIN).match(/w:(w|left)="\d+"/g), warnings]).toEqual([
      ['w:w="11003"', 'w:left="77"'],
      [],
    ]);
    expect([marksIn(stored, 'former'), marksIn(stored, 'own')]).toEqual([[], expect.arrayContaining(['own-header'])]);
  });

  test('the last paragraph keeps its style', async () => {
    const last = '<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:r><w:t>The end</w:t></w:r></w:p>';
    const { parts, checkIn } = await open('inserted', partsWith(paragraph('Text') + last));
    parts.edit(MAIN, 'Text', 'Word');
    expect(new Parts((await checkIn()).stored).text(MAIN)).toMatch(
      /center"\/><\/w:pPr><w:r><w:t>The end<\/w:t><\/w:r><\/w:p><w:sectPr/,
    );
  });
});

describe('an inserted document that was saved and is chosen as a file', () => {
  async function checkInSaved(change = (parts) => parts) {
    const { desk } = await open('inserted', marked('own'), marked('former'));
    const [oid] = desk.seen.keys();
    desk.word.type('Pears');
    const browser = site.desk(null);
    browser.answers.warnings = 'goOn';
    const bytes = change(new Parts(desk.word.export())).bytes();
    await browser.checkIn(oid, { file: { name: 'Prices.docx', bytes } });
    return { stored: await site.admin.getContent({ oid }), questions: browser.questions };
  }

  test('takes nothing of the former document along, and keeps all of the original', async () => {
    const { stored, questions } = await checkInSaved();
    expect([questions, marksIn(stored, 'former'), marksIn(stored, 'own')]).toEqual([
      [],
      [],
      marksIn(marked('own').bytes(), 'own'),
    ]);
  });

  test('is not mended if it is signed, and what it lacks is named', async () => {
    const { stored, questions } = await checkInSaved((parts) =>
      parts.add('', 'origin', '_xmlsignatures/origin.sigs', '', 'application/x-signature-origin'),
    );
    expect(marksIn(stored, 'own')).not.toContain('own-variable');
    expect(questions).toMatchObject([{ warnings: [{ features: expect.arrayContaining(['variables']) }] }]);
  });
});

test.each(['inserted', 'window'])('%s: a conflict’s new object has nothing of the other version', async (route) => {
  const { desk } = await open(route, marked('own'), marked('former'));
  const [oid] = Object.keys(site.sandbox.store.data.objects).slice(-1);
  await site.admin.undoCheckOut({ oids: [oid] });
  for (const mark of ['other', 'another']) {
    await site.admin.checkOut({ oid });
    await site.admin.checkIn({ oid, content: marked(mark).bytes(), keepCheckOut: false });
  }
  desk.word.type('Pears');
  desk.answers = { conflict: 'saveAsNew' };
  await desk.checkIn(oid);
  const stored = await site.admin.getContent({ oid: Object.keys(site.sandbox.store.data.objects).at(-1) });
  expect([desk.questions.map(({ kind }) => kind), marksIn(stored, '(other|former)'), marksIn(stored, 'own')]).toEqual([
    ['conflict'],
    [],
    marksIn(marked('own').bytes(), 'own'),
  ]);
});

describe('a new window', () => {
  test('is the first choice where the open document holds data that an insertion would keep', async () => {
    const blank = partsWith('<w:p/>', { settings: '<w:docVars><w:docVar w:name="a" w:val="b"/></w:docVars>' });
    const desk = site.desk(new FakeWord(blank.bytes()));
    await desk.checkOut(await site.create('Prices', marked('own').bytes()));
    expect(desk.questions).toMatchObject([{ choices: ['newWindow', 'replace'], leftovers: ['variables'] }]);
  });

  test('opens every Word file on request', async () => {
    const desk = site.desk();
    desk.context.storage = new Map();
    setPrefersNewWindow(desk.context, true);
    await desk.checkOut(await site.create('Prices', marked('own').bytes()));
    expect([desk.questions, desk.word.windows.length]).toEqual([[], 1]);
  });
});
