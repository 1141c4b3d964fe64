import assert from 'node:assert/strict';
import { editsIn } from './content';

const same = (a, b) => a.join() === b.join();

/**
 * What must be so when a notice appears. `before` and `during` are the object's history up to this step and in it, and
 * `states` all that it has been in this step: a second user may have acted since the pane last looked.
 */
const CLAIMS = {
  checkedOut: ({ states, user }) => states.some(({ holder }) => holder === user),
  resumed: (facts) => CLAIMS.checkedOut(facts),
  keptDocument: (facts) => CLAIMS.checkedOut(facts),
  checkedIn: ({ states, user, edits }) => states.some((state) => same(state.edits, edits) && state.holder !== user),
  checkedInAndKept: ({ during, user, edits }) =>
    during.some((state) => same(state.edits, edits) && state.holder === user),
  alreadyCheckedIn: ({ states, edits }) => states.some((state) => same(state.edits, edits)),
  savedAsNew: ({ during, edits }) => during.some((state) => state.action === 'create' && same(state.edits, edits)),
  // No server call submits only a given version, so a change just after the pane's last look goes along.
  submitted: ({ during, edits, mayHaveMissed }) =>
    during.some((state) => state.action === 'submit' && (!edits || mayHaveMissed || same(state.edits, edits))),
  alreadySubmitted: ({ before, during, edits = [] }) =>
    [...before, ...during].some(
      (state) => state.action === 'submit' && edits.every((edit) => state.edits.includes(edit)),
    ),
  notSubmitted: ({ during, user }) => !during.some((state) => state.action === 'submit' && state.user === user),
  discarded: ({ during, user }) =>
    during.some(({ action }) => action === 'undoCheckOut') && during.at(-1).holder !== user,
  notCheckedOut: ({ states, user }) => states.some(({ holder }) => holder !== user),
  queued: ({ waiting, edits }) => waiting.some(({ bytes }) => same(editsIn(bytes), edits)),
  restQueued: (facts) =>
    CLAIMS.alreadyCheckedIn(facts) && facts.waiting.some(({ entry }) => entry.progress?.content !== undefined),
  outboxNeedsYou: ({ waiting }) => waiting.some(({ entry }) => entry.needsUser),
  outboxRefused: (facts) => CLAIMS.outboxNeedsYou(facts),
};

/** Holds the pane to its word: each notice when it appears, and each promise after every later step. */
export class Claims {
  /** Notices that were false. They are collected, since the product would catch an assertion. */
  private untrue = [];
  private promises = [];

  constructor(private readonly world) {}

  private waiting = (user) => [...this.world.browsers[user].outbox.entries.values()];

  hear({ user }, { code, title }) {
    const { world } = this;
    const { edits, submitTo } = world.inHand ?? {};
    const oids = world.oidsOf(title);
    const isTrueOf = (oid) => {
      const [before, during] = [world.history.slice(0, world.stepStart), world.history.slice(world.stepStart)].map(
        (part) => part.filter((state) => state.oid === oid),
      );
      const waiting = this.waiting(user).filter(({ entry }) => entry.oid === oid);
      const states = [...before.slice(-1), ...during];
      return CLAIMS[code]({ user, edits, before, during, states, waiting, mayHaveMissed: world.changedAfterRead });
    };
    if (code in CLAIMS && !oids.some(isTrueOf)) this.untrue.push(`${code}: ${title}`);
    if (/^(queued|restQueued|checkedIn.*|alreadyCheckedIn|savedAsNew)$/.test(code))
      this.promises.push({
        user,
        oids,
        edits,
        submits: oids.includes(submitTo) && /ueued$/.test(code),
        since: world.stepStart,
      });
    if (/^(notSubmitted|alreadySubmitted)$/.test(code)) this.excuseSubmit(user, oids);
  }

  /** The user was told that the submit is not going out. */
  excuseSubmit(user, oids) {
    for (const promise of this.promises)
      if (promise.user === user && promise.oids.some((oid) => oids.includes(oid))) promise.submits = false;
  }

  /** The user has cancelled or replaced this entry of the outbox, and knows it. */
  giveUp({ entry, bytes }) {
    const edits = editsIn(bytes);
    for (const promise of this.promises)
      if (promise.user === entry.user) promise.edits = promise.edits.filter((edit) => !edits.includes(edit));
  }

  check() {
    const { history } = this.world;
    assert.deepEqual(this.untrue, [], 'The pane said what is not so.');
    const submits = history.filter(({ action, remark }) => action === 'submit' && remark).map(({ remark }) => remark);
    assert.deepEqual(submits, [...new Set(submits)], 'One request was submitted twice.');
    const onServer = this.world.onServer();
    for (const { user, oids, edits, submits, since } of this.promises) {
      const waiting = this.waiting(user);
      const kept = [...onServer, ...waiting.flatMap(({ bytes }) => editsIn(bytes))];
      const missing = edits.filter((edit) => !kept.includes(edit));
      assert.deepEqual(missing, [], 'An announced edit is neither on the server nor in the outbox.');
      assert.ok(
        !submits ||
          waiting.some(({ entry }) => oids.includes(entry.oid) && entry.options.submit) ||
          history.slice(since).some(({ oid, action }) => oids.includes(oid) && action === 'submit'),
        'A queued submit was dropped in silence.',
      );
    }
  }
}
