// ROUNDS sets how many rounds run, TEST_SEED which, and ROUND=n runs one. Failures go to .cache/mixed-edits.log.
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Dice } from '../support/mixed-edits/dice';
import { paragraphsIn } from '../support/mixed-edits/document';
import { faultsOf, openToEdit } from '../support/mixed-edits/judge';
import { plan, play, prepare, report, shrink } from '../support/mixed-edits/rounds';
import { enterAtEnd } from '../support/mixed-edits/word';
import { realPages } from '../support/real-pages';

const { ROUNDS = 300, ROUND, TEST_SEED = 20050301 } = process.env;
const LOG = join(__dirname, '../../.cache/mixed-edits.log');

test('99 in 100 rounds of mixed edits are right, and none is silently wrong', () => {
  const numbers = ROUND ? [Number(ROUND)] : Array.from({ length: Number(ROUNDS) }, (_, index) => index + 1);
  const [sources, prepared] = [realPages(), new Map()];
  const pageOf = (source) => prepared.get(source) ?? prepared.set(source, prepare(source)).get(source);
  const counts = { right: 0, announced: 0, 'false alarm': 0, 'silently wrong': 0 };
  writeFileSync(LOG, '');
  for (const number of numbers) {
    const dice = new Dice(Number(TEST_SEED), number);
    let page;
    do page = pageOf(dice.oneOf(sources));
    while (page.original.difference || page.original.spots.length === 0);
    const [seed, steps] = [dice.next(), plan(page, dice)];
    const result = play(page, steps, seed);
    counts[result.verdict]++;
    if (result.verdict !== 'right') appendFileSync(LOG, report(number, page, shrink(page, result, seed)));
  }
  const unread = [...prepared.values()].filter(({ original }) => original.difference);
  for (const { name, original } of unread) appendFileSync(LOG, `Left out ${name}: ${original.difference}\n`);
  process.stdout.write(`Mixed edits: ${JSON.stringify(counts)}, ${unread.length} of ${prepared.size} pages left out\n`);

  expect(unread.length).toBeLessThanOrEqual(1 + prepared.size / 20);
  expect(counts['silently wrong']).toBe(0);
  expect(counts.right).toBeGreaterThanOrEqual(0.99 * numbers.length);
}, 3_600_000);

describe('the judge', () => {
  const HTML =
    '<html><body><nav><p>Home</p></nav><main><h1 id="top">Title</h1><!-- note --><p class="a">One <span class="x">two</span> <b>three</b></p><p class="a">Four</p></main><footer><p>Legal</p></footer></body></html>';
  const NEW = '<p class="a">Fresh</p>';
  const RIGHT = HTML.replace('<p class="a">Four', `${NEW}$&`);

  function kindsOfFault(html) {
    const { docx, original } = prepare({ name: '', bytes: new TextEncoder().encode(HTML) });
    const document = openToEdit(docx, original);
    const place = paragraphsIn(document.blocks).find(({ block }) => block.items.some(({ bold }) => bold));
    for (const item of enterAtEnd(document, place, new Dice(1), 'Fresh').items) item.bold = false;
    return faultsOf(original, document, html).map((fault) => fault.split(':')[0]);
  }

  test('accepts the right page', () => expect(kindsOfFault(RIGHT)).toEqual([]));

  test.each([
    ['a lost word', 'text', 'One ', ''],
    ['a lost space', 'space', 'One ', 'One'],
    ['lost bold', 'bold', /<\/?b>/g, ''],
    ['a wrong heading', 'style', /h1/g, 'h2'],
    ['a wrong region', 'region', NEW, `</main>${NEW}<main>`],
    ['a lost span', 'inline', /<\/?span[^>]*>/g, ''],
    ['a lost class', 'block', '<p class="a">Four', '<p>Four'],
    ['a strange look', 'look', NEW, '<p class="b">Fresh</p>'],
    ['a doubled id', 'untidy', NEW, '<p class="a" id="top">Fresh</p>'],
    ['an empty element', 'untidy', NEW, `${NEW}<p></p>`],
    ['a second body', 'untidy', NEW, `<body>${NEW}`],
    ['a lost comment', 'lost', '<!-- note -->', ''],
    ['a lost anchor', 'lost', ' id="top"', ''],
    ['a published placeholder', 'published', 'Fresh', 'Fresh⟦hr'],
  ])('finds %s', (_, kind, from, to) => expect(kindsOfFault(RIGHT.replace(from, to))).toContain(kind));
});
