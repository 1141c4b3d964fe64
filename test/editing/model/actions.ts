import { cancelQueued, sendOutbox, sendQueued } from '../../../src/editing/check-in/outbox';
import { detach, discard } from '../../../src/editing/check-out/discard';
import { submit } from '../../../src/editing/review/submit';
import { FakeWord } from '../../support/fake-word';
import { editsIn, withEdit } from './content';

export const boundOid = async (desk, fallback) => (await desk.context.word?.readBinding())?.oid ?? fallback;

/** The server's log shows by this which request a submit came from. */
const newRemark = (world) => `request-${++world.remarks}`;

/** As a user would: a double click, and "Try again" after a failure. */
async function checkIn(world, desk, oid, { flag, andSubmit, offline }, file?) {
  if (offline) await desk.look(oid);
  world.offline ||= offline;
  world.inHand = { byUser: true, edits: editsIn(file?.bytes ?? desk.word.parts.bytes()), submitTo: andSubmit && oid };
  const submit = andSubmit ? { remark: newRemark(world) } : undefined;
  const attempt = () => desk.checkIn(oid, { file, keepCheckOut: flag, submit });
  await Promise.all([attempt(), desk.seen.has(oid) && attempt()])
    .catch(
      (error) => error.details?.remainder?.(desk.context) ?? error.details?.alternative?.job(desk.context) ?? attempt(),
    )
    .catch((error) => {
      if (error.problem === 'submitFailed') world.claims.excuseSubmit(desk.user, world.oidsOf(error.details.title));
      throw error;
    });
}

/** The user goes on in another window of the same browser. */
function moveTo(world, desk, word) {
  const next = world.desk(desk.user, word);
  Object.assign(next, { recovery: desk.recovery });
  Object.assign(next.context, { recovery: desk.recovery });
  world.closed.push(desk.word.parts.bytes());
  world.desks[world.desks.indexOf(desk)] = next;
}

/** Done in the plain browser, or with a PDF at any desk. */
export const FILE_ACTIONS = {
  download: (_, desk, { oid }) => desk.checkOut(oid, { asFile: false }),
  copyFile(_, desk, { pick }) {
    const file = desk.downloads[pick % desk.downloads.length];
    if (file) desk.downloads.push({ ...file, name: file.name.replace(/^[^.]*/, `Copy ${desk.downloads.length}`) });
  },
  async checkInFile(world, desk, step) {
    const file = desk.downloads[step.pick % desk.downloads.length];
    if (!file) return;
    if (step.types) {
      Object.assign(file, { bytes: withEdit(file.bytes, world.newEdit()), savedAt: Date.now() });
      const hasLaterNamesake = desk.downloads.findLast(({ name }) => name[0] === file.name[0]) !== file;
      if (file.name.endsWith('.pdf') && (hasLaterNamesake || file.name.startsWith('Copy')))
        world.untraceable.push(world.edits.at(-1));
    }
    await checkIn(world, desk, step.oid, step, { ...file });
  },
  checkInFileOffline: (world, desk, step) => FILE_ACTIONS.checkInFile(world, desk, { ...step, offline: true }),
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
    await checkIn(world, desk, await boundOid(desk, step.oid), step);
  },
  checkInOffline: (world, desk, step) => ACTIONS.checkIn(world, desk, { ...step, offline: true }),
  /** All of a user's panes notice at once that the connection is back. */
  reconnect: (world, desk) =>
    Promise.all(world.desks.filter(({ user }) => user === desk.user).map(({ context }) => sendOutbox(context))),
  async sendNow(_, { context }) {
    const [entry] = await context.outbox.list();
    if (entry) await sendQueued(context, entry);
  },
  async cancelWaiting(world, { context, user }) {
    const [waiting] = context.outbox.entries.values();
    if (!waiting) return;
    await cancelQueued(context, waiting.entry);
    world.claims.giveUp(waiting);
    if (waiting.entry.options.submit) world.claims.excuseSubmit(user, [waiting.entry.oid]);
  },
  type: (world, desk) => desk.word.type(world.newEdit()),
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
  async submit(world, desk, { oid }) {
    const [object, remark] = [await desk.look(oid), newRemark(world)];
    const attempt = () => submit(desk.context, object, { remark });
    await attempt().catch(attempt);
  },
  undoByAdmin: (world, _, { oid }) => world.admin.undoCheckOut({ oids: [oid] }),
  reject: (world, _, { oid }) => world.admin.reject({ oids: [oid] }),
};
