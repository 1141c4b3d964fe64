import { checkWord } from '../../../src/editing/self-check/check-word';
import { verdictOn } from '../../../src/editing/self-check/verdict';
import * as formats from '../../../src/formats';
import { textOf } from '../../support/docx';
import { useSite } from '../../support/site';

const site = useSite();

async function check(prepare?) {
  const { word, context } = site.desk();
  prepare?.(word, context.word);
  const results = await checkWord(context.word, formats, 'Close me');
  const found = Object.fromEntries(results.map((each) => [each.name, each]));
  return { word, found, verdict: verdictOn(results), isBlank: formats.inspectDocx(word.export()).blank };
}

test('what the add-in is safe against is expected, and the document ends blank', async () => {
  const { word, found, verdict, isBlank } = await check();
  expect([verdict, isBlank, word.windows.map(textOf)]).toEqual([{ kind: 'fit', flawed: [] }, true, ['Close me']]);
  expect(found.document).toMatchObject({ result: 'works', expected: ['styles', 'settings'] });
  expect(found.habits.expected).toEqual(['lastStyle', 'linkEscapes', 'emptyFragment']);
  for (const name of ['page', 'link', 'picture', 'window', 'blank']) expect(found[name].result).toBe('works');
});

test('a faithful copy shows none of the habits', () => {
  expect(formats.habitsIn(formats.habitsDocx())).toEqual([]);
});

test('a real loss is told apart from the expected ones', async () => {
  const { found, verdict } = await check((word) => word.misbehaviours.add('insertion drops headers'));
  expect(found.document).toMatchObject({ losses: ['headersAndFooters'], expected: ['styles', 'settings'] });
  expect(verdict).toEqual({ kind: 'limited', flawed: ['document'] });
});

test.each([
  ['window', (word) => word.misbehaviours.add('no new window')],
  ['link', (word) => (word.addLink = word.type)],
  ['picture', (word) => (word.addPicture = () => {})],
  ['blank', (_, host) => (host.clear = async () => {})],
])('a failure of %s is in the verdict', async (name, prepare) => {
  expect((await check(prepare)).verdict).toEqual({ kind: 'limited', flawed: [name] });
});

test('an old Word depends on new windows, and ends blank too', async () => {
  const old = await check((word) => (word.apiVersion = '1.3'));
  expect([old.verdict.kind, old.isBlank]).toEqual(['windowsOnly', true]);
  const shut = await check((word) => word.misbehaviours.add('insertion fails').add('no new window'));
  expect([shut.verdict.kind, shut.isBlank]).toEqual(['unfit', true]);
});
