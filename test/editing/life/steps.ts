import { labelOf } from './server';
import { contentFor, OIDS, TEMPLATES, TOPICS } from './website';

const AT_REST = ['edited', 'rejected', 'released', 'pending_release'];
const SUBMITTABLE = ['edited', 'rejected'];

const inState =
  (...states) =>
  ({ server }, { oid }) =>
    states.includes(server.state(oid));
const isWholeIn =
  (...states) =>
  (world, step) =>
    world.server.wholeOf(step.oid) === step.oid && inState(...states)(world, step);
const isHeld = ({ server }, { oid }) => server.state(oid) === 'checked_out';
const holderOf = ({ server }, { oid }) => server.head(oid).modifiedBy;
const allIn = ({ server }, states) => server.oids.filter((oid) => states.includes(server.state(oid)));

async function checkOut(world, { oid, editor }) {
  await world.act(editor, (pane) => pane.checkOut(oid));
  world.copies.set(oid, world.server.wordsOf(world.server.head(oid)));
}

function edit(world, { oid, pick }) {
  world.copies.get(oid)[pick % 2] = `word${++world.typed}`;
}

function checkIn(world, step, submits) {
  const { oid, date, along } = step;
  const bytes = contentFor(oid, world.copies.get(oid));
  const job = (pane) => pane.checkIn(oid, bytes, submits ? { date, along } : undefined);
  return world.act(holderOf(world, step), job, submits ? step : {});
}

async function correct(world, step, submits) {
  await checkOut(world, step);
  edit(world, step);
  await checkIn(world, step, submits);
}

/** Others go on working while the dialog is open. */
async function release(world, step, user, action, objectsOf) {
  const pane = world.paneOf(user);
  const { shown, warnings, confirm } = await pane.openRelease(action, await objectsOf(pane));
  // A reviewer who is warned of a date and doesn't agree closes the dialog.
  if (warnings.length > 0 && !step.agrees) return;
  await step.meanwhile();
  for (const { oid, asked, instead } of warnings) world.judge.earlierWasAgreed(oid, asked, instead);
  const date = action === 'directRelease' ? step.date : undefined;
  await world.act(user, () => confirm(date), { ...step, date, shown });
}

const change = (key, valueFor) => (world, step) =>
  world.act(step.editor, (pane) => pane.change(step.oid, key, valueFor(world, step)));
const theOther = (pair, current) => pair.find((item) => item !== current);
const attributesOf = ({ server }, { oid }) => server.head(oid).attributes;

/** Each step has its weight, says when it makes sense, and is carried out. */
export const STEPS = {
  checkOut: [1, isWholeIn(...AT_REST), checkOut],
  edit: [3, isHeld, edit],
  checkIn: [3, isHeld, (world, step) => checkIn(world, step, false)],
  checkInAndSubmit: [3, isHeld, (world, step) => checkIn(world, step, true)],
  discard: [2, isHeld, (world, step) => world.act(holderOf(world, step), (pane) => pane.discard(step.oid))],
  correct: [2, isWholeIn(...AT_REST), (world, step) => correct(world, step, false)],
  correctAndSubmit: [3, isWholeIn(...AT_REST), (world, step) => correct(world, step, true)],
  submit: [
    5,
    inState(...SUBMITTABLE),
    (world, step) => world.act(step.editor, async (pane) => pane.submit([await pane.open(step.oid)], step), step),
  ],
  tickDrafts: [
    1,
    (world) => allIn(world, SUBMITTABLE).length > 1,
    (world, { editor }) => world.paneOf(editor).tick(allIn(world, SUBMITTABLE)),
  ],
  submitTicked: [
    4,
    (world, { editor }) => world.panes[editor].ticked.length > 0,
    (world, step) => world.act(step.editor, (pane) => pane.submit(pane.takeTicked(), step), step),
  ],
  reject: [5, inState('submitted'), (world, { oid }) => world.act('reviewer', (pane) => pane.reject(oid))],
  release: [
    8,
    inState('submitted'),
    (world, step) => release(world, step, 'reviewer', 'release', async (pane) => [await pane.open(step.oid)]),
  ],
  tickSubmitted: [
    3,
    (world) => allIn(world, ['submitted']).length > 0,
    (world) => world.paneOf('reviewer').tick(allIn(world, ['submitted'])),
  ],
  releaseTicked: [
    3,
    (world) => world.panes.reviewer.ticked.length > 0,
    (world, step) => release(world, step, 'reviewer', 'release', (pane) => pane.takeTicked()),
  ],
  directRelease: [
    3,
    isWholeIn('edited'),
    (world, step) => release(world, step, 'admin', 'directRelease', async (pane) => [await pane.open(step.oid)]),
  ],
  restore: [
    2,
    (world, step) => isWholeIn(...AT_REST)(world, step) && world.server.object(step.oid).revisions.length > 1,
    (world, { oid, editor, pick }) => {
      const earlier = world.server.object(oid).revisions.slice(0, -1);
      const revision = earlier.at(-1 - (pick % earlier.length));
      world.story.push(`  version ${labelOf(revision)}`);
      return world.act(editor, (pane) => pane.restore(oid, revision.version));
    },
  ],
  retitle: [1, isWholeIn(...AT_REST), change('title', (world) => `Title ${++world.typed}`)],
  rename: [1, isWholeIn(...AT_REST), change('deploymentHint', (world) => `name-${++world.typed}`)],
  changeTemplate: [
    1,
    (world, step) => [OIDS.page, OIDS.newPage].includes(step.oid) && inState(...AT_REST)(world, step),
    change('template', (world, step) => theOther(TEMPLATES, attributesOf(world, step).template)),
  ],
  move: [
    1,
    isWholeIn('edited', 'released', 'pending_release'),
    (world, step) =>
      world.act(step.editor, (pane) => pane.move(step.oid, theOther(TOPICS, attributesOf(world, step).topic))),
  ],
  takeOffline: [
    1,
    ({ judge }, { oid }) => judge.visible.has(oid),
    (world, { oid }) => world.act('reviewer', (pane) => pane.takeOffline(oid)),
  ],
  wait: [2, () => true, (world, { ms }) => world.wait(ms)],
};
