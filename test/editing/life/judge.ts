import assert from 'node:assert/strict';
import { labelOf } from './server';
import { OIDS } from './website';

/** How long a status may call a page on its way that has arrived, where the server doesn't tell. */
const UNSURE_MS = 5 * 60_000;

const without = (items, others) => items.filter((item) => !others.includes(item));
const timeOf = (ms) => new Date(ms).toISOString();

/** Holds the product to its promise. It knows what users typed and were shown, and what visitors get. */
export class Judge {
  /** For each word, the object that it belongs to and the date that was asked for. */
  embargoes = new Map();
  /** For each release, the comparisons that its releaser was shown. */
  shown = new Map();

  constructor(
    readonly server,
    readonly met,
  ) {
    this.visible = server.visit();
    this.lastLive = new Map(this.visible);
  }

  /** A date is asked for the words that are neither live nor released for another date. */
  dateWasAsked(oid, date) {
    const { server } = this;
    const whole = server.wholeOf(oid);
    const settled = server.oids
      .filter((other) => server.wholeOf(other) === whole)
      .flatMap((other) => [
        ...(this.visible.get(other)?.words ?? []),
        ...server
          .coming(other)
          .filter(({ modifiedDate }) => modifiedDate < server.now)
          .flatMap(server.wordsOf),
      ]);
    for (const word of without(server.wordsOf(server.head(oid)), settled))
      this.embargoes.set(word, { whole, until: Math.max(date, this.embargoes.get(word)?.until ?? 0) });
  }

  /** The user was told of the date `told`, and chose `date` or else at once. */
  earlierWasAgreed(oid, told, date) {
    for (const embargo of this.embargoes.values())
      if (embargo.whole === this.server.wholeOf(oid) && embargo.until <= told)
        embargo.until = Math.min(embargo.until, date ?? 0);
  }

  wasReleased(oid, comparisons = []) {
    this.shown.set(`${oid}/${labelOf(this.server.head(oid))}`, comparisons);
  }

  visit() {
    const before = this.visible;
    this.visible = this.server.visit();
    for (const [oid, page] of this.visible) {
      this.requireNotEarly(oid, page);
      const last = this.lastLive.get(oid);
      if (page.version === last?.version) assert.deepEqual(page, last, `UNSEEN: ${oid} changed without a release.`);
      else this.requireShown(oid, last, page, before.has(oid));
      this.lastLive.set(oid, page);
    }
  }

  requireNotEarly(oid, { words }) {
    for (const word of words.filter((it) => this.embargoes.has(it))) {
      const { until } = this.embargoes.get(word);
      if (until > this.server.now) assert.fail(`EARLY: ${word} is live in ${oid} before ${timeOf(until)}.`);
      this.met.add(until ? 'live on its date' : 'live earlier, as agreed');
    }
  }

  /** One comparison must hold all differences. "All of it is new" does so only where visitors had nothing. */
  requireShown(oid, last, page, replacesPage) {
    const [added, removed] = [without(page.words, last?.words ?? []), without(last?.words ?? [], page.words)];
    const attributes = Object.keys(page.attributes).filter((key) => page.attributes[key] !== last?.attributes[key]);
    // A compound object's own file can't be shown. Its text is in its parts.
    const showsWords = (it) =>
      (oid === OIDS.compound && it.fileDiffers) ||
      without(added, it.added).length + without(removed, it.removed).length === 0;
    const showsAll = (it) =>
      it.isNew ? !replacesPage : showsWords(it) && without(attributes, it.attributes).length === 0;
    const comparisons = this.shown.get(`${oid}/${page.version}`) ?? [];
    if (!comparisons.some(showsAll))
      assert.fail(
        `UNSEEN: ${oid} went from ${last?.version} to ${page.version} with ${JSON.stringify({ added, removed, attributes })}. Shown: ${JSON.stringify(comparisons)}`,
      );
    if (last) for (const key of attributes) this.met.add(`live with another ${key}`);
    if (last && !replacesPage) this.met.add('back online');
    if (comparisons.length > 1) this.met.add('released over a scheduled version');
  }

  /** `said` has the version that is called live, the one on its way to visitors, and those with a date. */
  requireTrueStatus(oid, said) {
    const { server } = this;
    const [inProduction, page] = [server.inProduction(oid), this.visible.get(oid)];
    const isDeploying = inProduction !== server.deployed(oid) && !server.isRemoved(oid);
    // A scheduled release has a deployment job too, so then no call tells that the one before it has just arrived.
    const cannotKnow = server.scheduled(oid).length > 0 && page && server.now - server.dueAt(inProduction) < UNSURE_MS;
    const truth =
      isDeploying || (cannotKnow && said.deploying) ? { deploying: labelOf(inProduction) } : { live: page?.version };
    // While a release is on its way, the status may still name the version that it replaces.
    const live = isDeploying && said.live === page?.version ? undefined : said.live;
    if (live !== truth.live || said.deploying !== truth.deploying)
      assert.fail(`STATUS: of ${oid} it says ${JSON.stringify(said)}, but it is ${JSON.stringify(truth)}.`);
    assert.deepEqual(said.scheduled, server.scheduled(oid), `STATUS: of ${oid} it names other scheduled versions.`);
    if (isDeploying) this.met.add('status while deploying');
    else if (inProduction && !page) this.met.add('status while offline');
  }

  /** Whoever worked on it last, or undefined if nothing is left to do. A rejection hands it back to its submitter. */
  ownerOf(oid) {
    const { server } = this;
    const state = server.state(oid);
    if (state === 'rejected') return server.object(oid).log.findLast(({ action }) => action === 'submit').user;
    return ['edited', 'checked_out', 'submitted'].includes(state) ? server.head(oid).modifiedBy : undefined;
  }

  requireListed(oid, owner, list) {
    if (!list) assert.fail(`UNLISTED: ${oid} is ${this.server.state(oid)} and in no list of ${owner}.`);
    this.met.add(`listed in ${list}`);
  }
}
