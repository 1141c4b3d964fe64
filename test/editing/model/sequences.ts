import assert from 'node:assert/strict';
import fc from 'fast-check';
import { INSERT_TIMEOUT_MS } from '../../../src/editing/check-out/insert';
import { EditingError } from '../../../src/editing/editing-error';
import { SoapError } from '../../../src/wcm';
import { ACTIONS, FILE_ACTIONS } from './actions';
import { objectsIn, World } from './world';

const WEIGHTS = {
  checkOut: 5,
  checkIn: 6,
  checkInFile: 4,
  download: 2,
  checkInOffline: 3,
  reconnect: 3,
  settle: 2,
  undoByAdmin: 3,
};
const MODES = [
  'drop-request',
  'drop-response',
  'drop-response',
  'html',
  'RunlevelException',
  'InvalidContextIdException',
];
const MISBEHAVIOURS = [
  'insertion fails',
  'insertion fails halfway',
  'insertion works but reports failure',
  'insertion arrives late',
  'insertion arrives late',
  'insertion never answers',
  'export is corrupt',
  'no getFileAsync',
];

const failure = fc.record({ onWrite: fc.boolean(), mode: fc.constantFrom(undefined, ...MODES) });
const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name))),
  desk: fc.constantFrom(0, 0, 1, 2, 2, 2),
  oid: fc.constantFrom('2', '2', '3'),
  flag: fc.boolean(),
  types: fc.constantFrom(true, true, false),
  andSubmit: fc.constantFrom(false, false, false, true),
  settlesAfter: fc.boolean(),
  choice: fc.constantFrom(0, 0, 0, 1, 2, 2, 3),
  pick: fc.nat(5),
  failures: fc.oneof(fc.constant([]), fc.constant([]), fc.array(failure, { maxLength: 3 })),
  misbehaviour: fc.option(fc.constantFrom(...MISBEHAVIOURS), { freq: 2 }),
});

const plain = { desk: 2, oid: '2', flag: false, types: true, settlesAfter: true, choice: 0, pick: 0, failures: [] };
/** Too rare for a short run to meet by chance. */
const EXAMPLES = [
  [{ action: 'checkOut', oid: '3', misbehaviour: 'insertion arrives late' }, { action: 'checkIn' }],
  [
    { action: 'checkOut', oid: '3', misbehaviour: 'insertion never answers' },
    { action: 'checkIn', choice: 3 },
  ],
  [{ action: 'download' }, { action: 'checkInFile', flag: true }, { action: 'checkInFile', pick: 1, choice: 2 }],
  [{ action: 'checkIn', failures: [{ onWrite: true, mode: 'drop-response' }] }],
  [{ action: 'checkInOffline', flag: true }, { action: 'reconnect' }, { action: 'checkIn' }],
  [{ action: 'checkInOffline' }, { action: 'undoByAdmin' }, { action: 'reconnect', desk: 0 }, { action: 'sendNow' }],
  [{ action: 'checkIn' }, { action: 'checkIn', desk: 1, choice: 2 }],
  [{ action: 'undoByAdmin' }, { action: 'checkIn' }, { action: 'checkIn', types: false }],
].map((steps) => [steps.map((given) => ({ ...plain, ...given }))]);

async function takeStep(world, next, seen) {
  const desk = next.action in FILE_ACTIONS ? world.browser : world.desks[next.desk];
  const given = [];
  const choose = ({ kind, reason, choices }) => {
    given.push(`${kind}: ${choices[next.choice]}`);
    seen.add(reason);
    return choices[next.choice];
  };
  Object.assign(desk, { notices: [], answers: new Proxy({}, { get: () => choose }) });
  Object.assign(world, { failures: [...next.failures], uploads: [], overwritten: [], misplaced: [] });
  const waiting = desk.context.outbox.entries.size;
  if (desk.word) desk.word.misbehaviours = new Set([next.misbehaviour]);
  try {
    await ACTIONS[next.action](world, desk, next);
  } catch (error) {
    if (!(error instanceof EditingError || error instanceof SoapError)) throw error;
    seen.add(error.problem);
  }
  if (desk.word && next.settlesAfter && next.action === 'checkOut') ACTIONS.settle(world, desk);

  const surviving = world.surviving();
  const sawContent = given.includes('otherContent: checkIn');
  assert.deepEqual(
    world.edits.filter((edit) => !surviving.has(edit)),
    [],
    'An edit is lost.',
  );
  if (!sawContent && !given.includes('conflict: overwrite'))
    assert.deepEqual(world.overwritten, [], 'An edit was overwritten without a question.');
  // Keeping a document's text for an object is the editor's own decision.
  if (given.includes('replaceDocument: keepMine')) world.adopted.push(...objectsIn(desk.word.parts.bytes()));
  if (!sawContent && !given.includes('conflict: overwrite') && !given.includes('otherCheckOut: checkInHere'))
    assert.deepEqual(
      world.misplaced.filter((name) => !world.adopted.includes(name)),
      [],
      'Content was stored under another object without a question.',
    );
  // A second check-in of unchanged content is the user's own answer to "Nothing has changed".
  if (next.action === 'reconnect')
    assert.ok(world.uploads.filter((name) => name === 'checkIn').length <= waiting, 'Sent twice.');
  else if (!given.includes('unchanged: checkIn')) assert.deepEqual(world.uploads, [...new Set(world.uploads)]);
  [...given, ...desk.notices].forEach((event) => seen.add(event));
}

/** Runs random sequences of steps against the invariants, and gives the events that occurred in them. */
export async function runSequences(numRuns) {
  const seen = new Set();
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (task, ms, ...args) => setTimeout(task, ms === INSERT_TIMEOUT_MS ? 0 : ms, ...args);
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 12 }), async (steps) => {
    const world = new World();
    // All start from the same content, so that conflicts are near.
    for (const desk of world.desks) {
      await desk.checkOut('2');
      if (desk !== world.desks[2]) await world.admin.undoCheckOut({ oids: ['2'] });
    }
    await world.browser.checkOut('2');
    for (const next of steps) await takeStep(world, next, seen);
  });
  await fc
    .assert(property, { numRuns, examples: EXAMPLES, includeErrorInReport: true })
    .finally(() => (globalThis.setTimeout = setTimeout));
  return seen;
}
