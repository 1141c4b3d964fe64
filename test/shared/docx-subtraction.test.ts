import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { allChanges } from '../../src/formats';
import { NOISE } from '../../src/formats/docx/noise';
import { Parts } from '../support/docx';
import { type Mutant, mutate, type Pick, PLACES, withChangedWord } from '../support/docx-mutations';
import { SHARED, sharedFile } from '../support/shared';
import { told } from '../support/told';

const CASES = Number(process.env.REVIEW_CASES ?? 400);
const WORD = 'Zyzzyva';
const changesOf = (before: Uint8Array, after: Parts) =>
  allChanges({ format: 'docx', bytes: before }, { format: 'docx', bytes: after.bytes() });

const files = ['documents', 'documents-poi', 'documents-pairs']
  .flatMap((folder) => readdirSync(join(SHARED, folder)).map((name) => `${folder}/${name}`))
  .filter((name) => name.endsWith('.docx'))
  .map((name) => ({ name, bytes: sharedFile(name), parts: new Parts(sharedFile(name)) }));

function seededPick(): Pick {
  const numbers = fc.sample(fc.noBias(fc.nat()), 40 * CASES + 5000);
  let at = 0;
  return (items) => items[numbers[at++ % numbers.length] % items.length];
}

const ENTRIES = { coreProperties: 'core', Properties: 'app', settings: 'settings' };

/** No text and no elements, other than a run's formatting. A property may hold white space. */
function holdsNothing(xml: string) {
  const content = xml.replace(/^(<w:r\b[^>]*>)<w:rPr>.*?<\/w:rPr>/s, '$1').replace(/^<[^>]*>|<\/[^>]*>$/g, '');
  if (!xml.startsWith('<w:')) return content.trim() === '';
  return content.replace(/<\/?w:(r|t|\w+Pr|lastRenderedPageBreak)\b[^>]*>/g, '') === '';
}

/** Whether a row of the table of what Word rewrites names the thing that was changed. */
function isInTable({ parts, how, part, kind, paths, attribute = '', xml, isInEmptyRun }: Mutant) {
  return (
    NOISE.has('part', kind) ||
    (isInEmptyRun && NOISE.has('empty', 'r')) ||
    paths.some((path, at) => {
      const [root, entry, inner = ''] = path;
      const isBibliography = root === 'datastoreItem' && parts.text(part).includes('/bibliography"');
      const isEmpty = [path.at(-1), path.join('/')].some((name) => NOISE.has('empty', name)) && holdsNothing(xml[at]);
      return (
        path.some((name) => NOISE.has('element', name)) ||
        NOISE.has('attribute', attribute) ||
        NOISE.has('key', `${isBibliography ? 'bibliography' : path.at(-1)}@${attribute}`) ||
        (attribute === 'id' && NOISE.has('renumbered', path.at(-1))) ||
        (path.at(-1) === 'bookmarkStart' && NOISE.has('bookmark', /name="([^"]*)/.exec(xml[at])?.[1] ?? '')) ||
        (entry === 'style' && NOISE.has('styleElement', inner)) ||
        (entry && kind !== 'custom-properties' && NOISE.has('detail', `${ENTRIES[root]}:${entry}`)) ||
        (how === 'element added' && NOISE.has('empty', `${path.join('/')}/novel`)) ||
        (how === 'order changed' && NOISE.has('unordered', path.at(-2))) ||
        (/doubled|removed|order|attribute added/.test(how) && !attribute && isEmpty)
      );
    })
  );
}

test.each(Object.entries(PLACES))('one changed word in a %s is one change', (_, place) => {
  const pick = seededPick();
  const results = files.flatMap(({ name, bytes, parts }) => {
    const changed = withChangedWord(parts, place, WORD, pick);
    return changed ? [[name, told(changesOf(bytes, changed))]] : [];
  });
  expect(results.length).toBeGreaterThan(3);
  expect(results).toEqual(results.map(([name]) => [name, [expect.stringContaining(WORD)]]));
});

test('any other change in a Word file says more than a changed word alone', () => {
  const pick = seededPick();
  const faults = [];
  const counts = { words: 0, saidMore: 0, inTable: 0 };
  for (let done = 0; done < CASES;) {
    const { name, bytes, parts } = pick(files);
    const reworded = withChangedWord(parts, pick(Object.values(PLACES)), WORD, pick);
    if (!reworded) continue;
    const alone = changesOf(bytes, reworded);
    if (alone.length === 1 && told(alone)[0].includes(WORD)) counts.words++;
    else faults.push(`word: ${name}: ${told(alone).join(' / ')}`);
    for (const end = Math.min(done + 5, CASES); done < end; done++) {
      const mutant = mutate(reworded, WORD, pick);
      const { how, part, paths, attribute = '', xml } = mutant;
      if (JSON.stringify(changesOf(bytes, mutant.parts)) !== JSON.stringify(alone)) counts.saidMore++;
      else if (isInTable(mutant)) counts.inTable++;
      else
        faults.push(
          `${how}: ${paths[0]?.join('/') ?? ''} ${attribute} in ${part} of ${name}: ${xml.join('').slice(0, 200)}`,
        );
    }
  }
  if (process.env.REVIEW_CASES) console.log(counts);
  expect(faults).toEqual([]);
  expect(counts.saidMore).toBeGreaterThan(CASES / 2);
}, 3_600_000);
