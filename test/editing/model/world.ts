import { sandboxDialect } from '../../../src/sandbox/dialect';
import { answer } from '../../../src/sandbox/dispatch';
import { storeContent } from '../../../src/sandbox/objects/links';
import { addObject } from '../../../src/sandbox/methods/managing';
import { ROOT_ACL, seedAccounts } from '../../../src/sandbox/seed/accounts';
import { Store } from '../../../src/sandbox/data/store';
import { messageText } from '../../../src/soap/http-body';
import { clientFor } from '../../support/accounts';
import { docx, textOf } from '../../support/docx';
import { faultReply, methodOf } from '../../support/http';
import { followingOutbox } from '../../../src/editing/document/outbox-binding';
import { Desk, memoryOutbox } from '../../support/workplace';

export const OIDS = ['2', '3'];
const dialect = sandboxDialect();
export const editsIn = (bytes) => textOf(bytes).match(/edit-\d+/g) ?? [];

export const objectsIn = (bytes) => textOf(bytes).match(/object-\d+/g) ?? [];

/** The sandbox without sockets, with a clock that counts whole seconds, and a record of what was really written. */
export class World {
  failures = [];
  browsers = {};
  offline = false;
  uploads = [];
  edits = [];
  requests = 0;
  store = new Store(undefined, (store) => {
    seedAccounts(store.data);
    const call = this.call('admin', store);
    Object.assign(addObject(call, { title: 'Root', topic: null, objectType: 'TOPIC' }, null, 'create', null), {
      acl: ROOT_ACL,
    }).revisions[0].version = { major: 1, minor: 0, micro: 0 };
    for (const title of OIDS)
      addObject(
        call,
        { title, topic: '1', objectType: 'DOCX' },
        storeContent(call, 'DOCX', docx(`object-${title}`)),
        'create',
        null,
      );
  });
  admin = clientFor('http://sandbox.invalid', 'admin', { fetch: this.fetchAs('admin') });
  // Two users in Word; the first also has a second computer, and a plain browser.
  desks = ['editor', 'editor2', 'editor'].map((user) => this.desk(user));
  browser = this.desk('editor', null);
  /** The documents of windows that were left for another. */
  closed = [];
  /** Objects whose text an editor chose to keep for another. */
  adopted = [];
  /** What the check-ins of the current step did. */
  overwritten = [];
  misplaced = [];

  desk(user, word?) {
    const desk = new Desk('http://sandbox.invalid', user, word, { fetch: this.fetchAs(user) });
    const { context } = desk;
    // A user's windows share one browser's outbox.
    Object.assign(context, (this.browsers[user] ??= { outbox: memoryOutbox(), storage: new Map() }));
    context.word &&= followingOutbox(context.word, context.storage);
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

  fetchAs(user) {
    return async (_, { body }) => {
      if (!body) return new Response('', { status: 404 });
      if (this.offline && user !== 'admin') throw new TypeError('No connection');
      this.requests++;
      const method = methodOf(body);
      const isWrite = /^(checkOut|checkIn|undoCheckOut|submit|create)$/.test(method);
      const mode =
        user === 'admin' || (this.failures[0]?.onWrite && !isWrite) ? undefined : this.failures.shift()?.mode;
      if (mode === 'drop-request') throw new TypeError('No answer');
      if (mode === 'html') return new Response('<html>Bad Gateway</html>', { status: 502 });
      if (mode?.endsWith('Exception')) return faultReply(mode);
      const before = OIDS.map(this.content);
      const { status, parts } = answer(
        { dialect, multiRefs: false, takeLicence() {} },
        this.call(user),
        Buffer.from(body),
        undefined,
      );
      if (status === 200 && /checkIn|submit|create/.test(method)) this.uploads.push(method);
      if (status === 200 && method === 'checkIn') OIDS.forEach((oid, index) => this.noteChange(oid, before[index]));
      if (mode === 'drop-response') throw new TypeError('No answer');
      return new Response([...messageText(parts)].join(''), { status });
    };
  }

  noteChange(oid, before) {
    const now = this.content(oid);
    const known = [`object-${oid}`, ...objectsIn(before)];
    this.overwritten.push(...editsIn(before).filter((edit) => !editsIn(now).includes(edit)));
    this.misplaced.push(...objectsIn(now).filter((name) => !known.includes(name)));
  }

  /** Every edit that is in a document, a recovery copy, or any version on the server. */
  surviving() {
    const versions = Object.values(this.store.data.objects)
      .flatMap(({ revisions }) => revisions)
      .flatMap(({ content }) => content?.hash ?? []);
    const local = [
      ...this.closed,
      ...this.desks.map((desk) => desk.word.parts.bytes()),
      ...[...this.desks, this.browser]
        .flatMap((desk) => [...desk.recovery.copies, ...desk.downloads, ...desk.context.outbox.entries.values()])
        .map(({ bytes }) => bytes),
    ];
    return new Set([...[...new Set(versions)].map((hash) => this.store.readContent(hash)), ...local].flatMap(editsIn));
  }
}
