import { sandboxDialect } from '../../../src/sandbox/dialect';
import { answer } from '../../../src/sandbox/dispatch';
import { storeContent } from '../../../src/sandbox/objects/links';
import { addObject } from '../../../src/sandbox/methods/managing';
import { ROOT_ACL, seedAccounts } from '../../../src/sandbox/seed/accounts';
import { Store } from '../../../src/sandbox/data/store';
import { messageText } from '../../../src/soap/http-body';
import { clientFor } from '../../support/accounts';
import { faultReply, methodOf } from '../../support/http';
import { followingOutbox } from '../../../src/editing/document/outbox-binding';
import { Desk, memoryOutbox } from '../../support/workplace';
import { Claims } from './claims';
import { CONTENT, editsIn, objectsIn } from './content';
import { STRANGER } from './stranger';

const OIDS = ['2', '3'];
const dialect = sandboxDialect();
const TRIGGERS = {
  any: /./,
  write: /^(checkOut|checkIn|undoCheckOut|submit|create)$/,
  checkIn: /^checkIn$/,
  submit: /^submit$/,
};

/** The sandbox without sockets, with a clock that counts whole seconds, and a record of what was really written. */
export class World {
  failures = [];
  browsers = {};
  folders = {};
  offline = false;
  uploads = [];
  edits = [];
  requests = 0;
  remarks = 0;
  store = new Store(undefined, (store) => {
    seedAccounts(store.data);
    const call = this.call('admin', store);
    Object.assign(addObject(call, { title: 'Root', topic: null, objectType: 'TOPIC' }, null, 'create', null), {
      acl: ROOT_ACL,
    }).revisions[0].version = { major: 1, minor: 0, micro: 0 };
  });
  admin = clientFor('http://sandbox.invalid', 'admin', { fetch: this.fetchAs('admin') });
  // Two users in Word; the first also has a second window, and a plain browser.
  desks = ['editor', 'editor2', 'editor'].map((user) => this.desk(user));
  browser = this.desk('editor', null);
  /** The documents of windows that were left for another. */
  closed = [];
  /** Objects whose text an editor chose to keep for another. */
  adopted = [];
  /** Edits in a PDF whose name and time point to another download, or to none. A PDF has no mark to go by. */
  untraceable = [];
  /** What the check-ins of the current step did. */
  overwritten = [];
  misplaced = [];

  /** Each entry of the server's logs, with the state that it left the object in. */
  history = [];
  /** Where the current step begins in the history. */
  stepStart = 0;
  /** The object that the current step is about. */
  target = '2';
  changedAfterRead = false;
  /** The content that is being checked in, by the user or else by the outbox. */
  inHand;
  claims = new Claims(this);

  constructor(readonly types) {
    const call = this.call('admin');
    OIDS.forEach((title, index) => {
      const objectType = types[index];
      const content = storeContent(call, objectType, CONTENT[objectType](`object-${title}`));
      addObject(call, { title, topic: '1', objectType }, content, 'create', null);
    });
    this.noteHistory();
  }

  newEdit() {
    this.edits.push(`edit-${this.edits.length + 1}`);
    return this.edits.at(-1);
  }

  private newOutbox() {
    const outbox = memoryOutbox();
    const read = (id) => {
      const bytes = outbox.entries.get(id)?.bytes;
      if (bytes && !this.inHand?.byUser) this.inHand = { edits: editsIn(bytes) };
      return outbox.read(id);
    };
    return { ...outbox, read };
  }

  desk(user, word?) {
    const desk = new Desk('http://sandbox.invalid', user, word, { fetch: this.fetchAs(user) });
    const { context } = desk;
    // A user's windows share one browser's outbox and history of downloads.
    Object.assign(
      context,
      (this.browsers[user] ??= { outbox: this.newOutbox(), storage: new Map(), files: context.files }),
    );
    context.word &&= followingOutbox(context.word, context.storage);
    context.notify = (notice) => {
      desk.notices.push(notice.code);
      this.claims.hear(desk, notice);
    };
    // A browser puts all downloads into one folder, each under a name of its own.
    desk.downloads = this.folders[user] ??= [];
    context.files.openCopy = async (file) => {
      const isTaken = desk.downloads.some(({ name }) => name === file.name);
      desk.downloads.push({
        ...file,
        savedAt: Date.now(),
        name: isTaken ? file.name.replace('.', ` (${desk.downloads.length}).`) : file.name,
      });
    };
    return desk;
  }

  call(name, store = this.store) {
    return {
      store,
      user: store.data.users.find((user) => user.name === name),
      view: 'edit',
      now: new Date(Math.floor(this.requests / 20) * 1000),
      pagesUrl: '',
      logOut() {},
    };
  }

  content = (oid) => this.store.readContent(this.store.data.objects[oid].revisions.at(-1).content.hash);

  oidsOf = (title) =>
    Object.values(this.store.data.objects)
      .filter(({ revisions }) => revisions.at(-1).attributes.title === title)
      .map(({ oid }) => oid);

  private noteHistory() {
    for (const { oid, log, revisions } of Object.values(this.store.data.objects).slice(1)) {
      const { state, modifiedBy } = revisions.at(-1);
      const holder = state === 'checked_out' ? modifiedBy : undefined;
      for (const entry of log.slice(this.history.filter((known) => known.oid === oid).length))
        this.history.push({ ...entry, oid, holder, edits: editsIn(this.content(oid)) });
    }
  }

  fetchAs(user) {
    return async (_, { body }) => {
      if (!body) return new Response('', { status: 404 });
      if (this.offline && user !== 'admin') throw new TypeError('No connection');
      this.requests++;
      const method = methodOf(body);
      const isDue = user !== 'admin' && TRIGGERS[this.failures[0]?.on]?.test(method);
      const { mode, meanwhile } = isDue ? this.failures.shift() : {};
      const response = this.respond(user, method, body, mode);
      if (meanwhile) {
        this.changedAfterRead ||= !TRIGGERS.write.test(method);
        await STRANGER[meanwhile](this, this.target);
      }
      if (mode?.startsWith('cut')) this.offline = true;
      if (!response) throw new TypeError('No answer');
      return response;
    };
  }

  private respond(user, method, body, mode) {
    if (mode === 'drop-request' || mode === 'cut-before') return undefined;
    if (mode === 'html') return new Response('<html>Bad Gateway</html>', { status: 502 });
    if (mode?.endsWith('Exception')) return faultReply(mode);
    const before = OIDS.map(this.content);
    const { status, parts } = answer(
      { dialect, multiRefs: false, takeLicence() {} },
      this.call(user),
      Buffer.from(body),
      undefined,
    );
    this.noteHistory();
    if (status === 200 && user !== 'admin' && /checkIn|submit|create/.test(method)) this.uploads.push(method);
    if (status === 200 && method === 'checkIn') OIDS.forEach((oid, index) => this.noteChange(oid, before[index]));
    if (mode === 'drop-response' || mode === 'cut-after') return undefined;
    return new Response([...messageText(parts)].join(''), { status });
  }

  noteChange(oid, before) {
    const now = this.content(oid);
    const known = [`object-${oid}`, ...objectsIn(before)];
    this.overwritten.push(...editsIn(before).filter((edit) => !editsIn(now).includes(edit)));
    this.misplaced.push(...objectsIn(now).filter((name) => !known.includes(name)));
  }

  /** Every edit that is in any version on the server. */
  onServer() {
    const versions = Object.values(this.store.data.objects)
      .flatMap(({ revisions }) => revisions)
      .flatMap(({ content }) => content?.hash ?? []);
    return [...new Set(versions)].flatMap((hash) => editsIn(this.store.readContent(hash)));
  }

  /** Every edit that is anywhere. For one that was announced as queued or checked in, `Claims` asks for more. */
  surviving() {
    const local = [
      ...this.closed,
      ...this.desks.map((desk) => desk.word.parts.bytes()),
      ...[...this.desks, this.browser]
        .flatMap((desk) => [...desk.recovery.copies, ...desk.downloads, ...desk.context.outbox.entries.values()])
        .map(({ bytes }) => bytes),
    ];
    return new Set([...this.onServer(), ...local.flatMap(editsIn)]);
  }
}
