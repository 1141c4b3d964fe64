import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chooseLanguage, loadLaterTexts, t } from '../../src/pane/i18n';
import { later } from '../../src/pane/i18n/en/later';

const PANE = join(__dirname, '../../src/pane');
/** The last two are loaded on demand, but don't wait for texts. */
const ROOTS = ['app/entry/browser.ts', 'app/entry/word.ts', 'app/workspace.tsx', 'parts/preview/safe-page.ts'];
const STATIC_IMPORT = /^(?:import|export) (?!type )(?:[^;']*from )?'(\.[^']*)';/gm;
/** A whole key in quotes, or the fixed start of a computed one. */
const KEY = /['`](\w+\.[\w.-]*)(?:'|\$\{)/g;

/** The pane's modules that can run before `loadLaterTexts`, with their source. */
function firstScreen() {
  const sources = new Map<string, string>();
  const files = new Set(ROOTS.map((root) => join(PANE, root)));
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    sources.set(file, source);
    for (const [, path = ''] of source.matchAll(STATIC_IMPORT)) {
      const found = ['.ts', '.tsx', '/index.ts'].map((end) => join(dirname(file), path + end)).find(existsSync);
      if (found?.startsWith(PANE) && !found.startsWith(join(PANE, 'i18n'))) files.add(found);
    }
  }
  return sources;
}

const keysOf = (texts, start = ''): string[] =>
  Object.entries(texts).flatMap(([name, text]) =>
    typeof text === 'string' ? start + name.replace(/_(one|other)$/, '') : keysOf(text, `${start}${name}.`),
  );

describe('the texts of the first screen', () => {
  const used = [...firstScreen().values()]
    .flatMap((source) => [...source.matchAll(KEY)].map(([, key = '']) => key))
    // An object's tabs are all that is computed from this start.
    .flatMap((key) => (key === 'history.' ? ['history.log', 'history.versions', 'history.properties'] : key));

  it('are found, whether their keys are written out or computed', () => {
    expect(used).toEqual(expect.arrayContaining(['session.signIn', 'status.']));
  });

  it('are not among those that load later, which would show as their keys', () => {
    const isUsed = (key) => used.some((one) => (one.endsWith('.') ? key.startsWith(one) : key === one));
    expect(keysOf(later).filter(isUsed)).toEqual([]);
  });
});

test('the texts that load later join the first ones of their section', async () => {
  Object.assign(globalThis, { document: { documentElement: {} } });
  await chooseLanguage('en');
  expect(t('history.compare')).toBe('history.compare');
  await loadLaterTexts();
  expect([t('history.log'), t('history.compare')]).toEqual(['Log', 'Compare']);
});
