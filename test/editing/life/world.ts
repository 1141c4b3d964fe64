import { EditingError } from '../../../src/editing/editing-error';
import { WcmFault } from '../../../src/wcm';
import { Pane } from './driver';
import { Judge } from './judge';
import { Server } from './server';

export const USERS = ['editor', 'editor2', 'reviewer', 'admin'];

/** A server, its users at their panes, and the judge who watches them. */
export class World {
  /** What happened, for the report of a failure. */
  story = [];
  /** The words in each editor's copy, by user and OID. */
  copies = new Map();
  typed = 0;
  /** How far the clock of the computer in use is ahead of the server's. */
  skew = 0;

  constructor(
    quirks,
    readonly skews,
    readonly met,
  ) {
    this.server = new Server(quirks);
    this.judge = new Judge(this.server, met);
    this.panes = Object.fromEntries(USERS.map((user) => [user, new Pane(user, this.server.fetchAs(user))]));
  }

  paneOf(user) {
    this.skew = this.skews[USERS.indexOf(user)];
    return this.panes[user];
  }

  /** Visitors come at each moment at which a page may change. */
  wait(ms) {
    const { server, judge } = this;
    const end = server.now + ms;
    const moments = server.oids
      .flatMap((oid) => server.coming(oid))
      .map((release) => server.dueAt(release) + (server.quirks.deploymentDelayMs ?? 0))
      .filter((moment) => moment > server.now && moment < end);
    for (server.now of [...moments.sort((a, b) => a - b), end]) judge.visit();
  }

  /** Runs a user's job, and tells the judge what came of it. A refusal is a fair outcome. */
  async act(user, job, { date, agrees, shown } = {}) {
    const { server, judge } = this;
    this.wait(1000);
    const pane = this.paneOf(user);
    const before = new Map(server.oids.map((oid) => [oid, server.head(oid)]));
    const agreements = pane.answerEarlierRelease(agrees);
    await job(pane).catch((error) => {
      if (!(error instanceof EditingError || error instanceof WcmFault)) throw error;
      this.story.push(`  refused: ${error.problem ?? error.message}`);
      this.met.add(error.problem ?? error.exception);
    });
    const titled = (title) => server.oids.find((oid) => server.head(oid).attributes.title === title);
    for (const { title, asked } of agreements) judge.earlierWasAgreed(titled(title), asked, date);
    for (const oid of server.oids.filter((it) => server.head(it).modifiedDate.getTime() === server.now)) {
      const isReleased = server.releases(oid).includes(server.head(oid));
      if (date && (isReleased || server.state(oid) === 'submitted')) judge.dateWasAsked(oid, date);
      if (isReleased) judge.wasReleased(oid, shown?.get(oid));
      if (server.state(oid) === 'submitted' && before.get(oid)?.state === 'rejected') this.met.add('submitted again');
      if (isReleased && server.wholeOf(oid) !== oid) this.met.add('part released');
    }
    for (const kind of pane.takeQuestions()) this.met.add(`asked ${kind}`);
    judge.visit();
  }

  /** The user opens the object, and its owner opens My work. */
  async inspect(oid, user) {
    const { judge } = this;
    judge.requireTrueStatus(oid, await this.paneOf(user).status(oid));
    const owner = judge.ownerOf(oid);
    if (owner) judge.requireListed(oid, owner, await this.paneOf(owner).listWith(oid));
  }
}
