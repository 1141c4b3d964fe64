import assert from 'node:assert/strict';
import { sendOutbox, sendQueued } from '../../../src/editing/check-in/outbox';
import { detach, discard } from '../../../src/editing/check-out/discard';
import { submit } from '../../../src/editing/review/submit';
import { withLine } from '../../support/docx';
import { FakeWord } from '../../support/fake-word';
import { editsIn } from './world';

const boundOid = async (desk, fallback) => (await desk.context.word.readBinding())?.oid ?? fallback;

function newEdit(world) {
  world.count = (world.count ?? 0) + 1;
  world.edits.push(`edit-${world.count}`);
  return world.edits.at(-1);
}

/** As a user would: a double click, and "Try again" after a failure. */
async function checkIn(desk, oid, { flag, andSubmit }, file?) {
  const attempt = () => desk.checkIn(oid, { file, keepCheckOut: flag, submit: andSubmit ? { remark: '' } : undefined });
  const [done] = await Promise.all([attempt(), desk.seen.has(oid) && attempt()]).catch(async (error) => [
    await (error.details?.remainder?.(desk.context) ?? error.details?.alternative?.job(desk.context) ?? attempt()),
  ]);
  return done && desk.notices.some((code) => code.startsWith('checkedIn'));
}

/** The user goes on in another window of the same browser. */
function moveTo(world, desk, word) {
  const next = world.desk(desk.user, word);
  Object.assign(next, { recovery: desk.recovery });
  Object.assign(next.context, { recovery: desk.recovery, files: desk.context.files });
  world.closed.push(desk.word.parts.bytes());
  world.desks[world.desks.indexOf(desk)] = next;
}

/** Done in the plain browser. */
export const FILE_ACTIONS = {
  download: (_, desk, { oid }) => desk.checkOut(oid, { asFile: false }),
  copyFile(_, desk, { pick }) {
    const file = desk.downloads[pick % desk.downloads.length];
    if (file) desk.downloads.push({ ...file, name: `Copy ${desk.downloads.length}.docx` });
  },
  async checkInFile(world, desk, step) {
    const file = desk.downloads[step.pick % desk.downloads.length];
    if (!file) return;
    if (step.types) file.bytes = withLine(file.bytes, newEdit(world));
    await checkIn(desk, step.oid, step, file);
  },
};

export const ACTIONS = {
  ...FILE_ACTIONS,
  checkOut: (_, desk, { oid }) => desk.checkOut(oid),
  async checkOutInNewWindow(world, desk, { oid }) {
    await desk.checkOut(oid, { inNewWindow: true });
    moveTo(world, desk, new FakeWord(desk.word.windows.at(-1)));
  },
  async checkIn(world, desk, step) {
    if (step.types) ACTIONS.type(world, desk);
    const target = await boundOid(desk, step.oid);
    if (await checkIn(desk, target, step))
      assert.deepEqual(editsIn(world.content(target)), editsIn(desk.word.parts.bytes()));
  },
  async checkInOffline(world, desk, step) {
    const target = await boundOid(desk, step.oid);
    await desk.look(target);
    ACTIONS.type(world, desk);
    world.offline = true;
    await desk
      .checkIn(target, { keepCheckOut: step.flag, submit: step.andSubmit ? { remark: '' } : undefined })
      .finally(() => (world.offline = false));
  },
  /** All of a user's panes notice at once that the connection is back. */
  reconnect: (world, desk) =>
    Promise.all(world.desks.filter(({ user }) => user === desk.user).map(({ context }) => sendOutbox(context))),
  async sendNow(_, { context }) {
    const [entry] = await context.outbox.list();
    if (entry) await sendQueued(context, entry);
  },
  type: (world, desk) => desk.word.type(newEdit(world)),
  /** Word itself overwrites what was typed since, where no add-in can see it. */
  settle(world, desk) {
    world.closed.push(desk.word.parts.bytes());
    desk.word.settle();
  },
  saveAs(world, desk) {
    const [other] = world.desks.filter((candidate) => candidate !== desk && candidate.user === desk.user);
    if (other) moveTo(world, other, desk.word.saveAs());
  },
  loseSettings: (_, desk) => desk.word.loseSettings(),
  detach: (_, desk) => detach(desk.context),
  discard: async (_, desk, { oid }) => discard(desk.context, await desk.look(oid)),
  submit: async (_, desk, { oid }) => submit(desk.context, await desk.look(oid), { remark: '' }),
  undoByAdmin: (world, _, { oid }) => world.admin.undoCheckOut({ oids: [oid] }),
  reject: (world, _, { oid }) => world.admin.reject({ oids: [oid] }),
};
