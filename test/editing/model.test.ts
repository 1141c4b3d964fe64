import fc from 'fast-check';
import { discard } from '../../src/editing/check-out/discard';
import { EditingError } from '../../src/editing/editing-error';
import { submit } from '../../src/editing/review/submit';
import { sandboxDialect } from '../../src/sandbox/dialect';
import { answer } from '../../src/sandbox/dispatch';
import { addObject } from '../../src/sandbox/methods/managing';
import { storeContent } from '../../src/sandbox/links';
import { ROOT_ACL, seedAccounts } from '../../src/sandbox/seed/accounts';
import { Store } from '../../src/sandbox/store';
import { messageText } from '../../src/soap/http-body';
import { SoapError } from '../../src/wcm';
import { clientFor } from '../support/accounts';
import { docx, textOf } from '../support/docx';
import { faultReply, methodOf } from '../support/http';
import { Desk } from '../support/workplace';

const OIDS = ['2', '3'];
const dialect = sandboxDialect();
const editsIn = (bytes) => textOf(bytes).match(/edit-\d+/g) ?? [];

/** The sandbox without sockets, with a clock that counts whole seconds, and a record of what was really written. */
class World {
  failures = [];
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
        storeContent(call, 'DOCX', docx(title)),
        'create',
        null,
      );
  });
  admin = clientFor('http://sandbox.invalid', 'admin', { fetch: this.fetchAs('admin') });
  // Two users; the first also has a second computer.
  desks = ['editor', 'editor2', 'editor'].map(
    (user) => new Desk('http://sandbox.invalid', user, undefined, { fetch: this.fetchAs(user) }),
  );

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
      if (status === 200 && method === 'checkIn')
        this.overwritten = OIDS.flatMap((oid, index) =>
          editsIn(before[index]).filter((edit) => !editsIn(this.content(oid)).includes(edit)),
        );
      if (mode === 'drop-response') throw new TypeError('No answer');
      return new Response([...messageText(parts)].join(''), { status });
    };
  }

  /** Every edit that is in a document, a recovery copy, or any version on the server. */
  surviving() {
    const versions = Object.values(this.store.data.objects)
      .flatMap(({ revisions }) => revisions)
      .flatMap(({ content }) => content?.hash ?? []);
    const local = this.desks.flatMap((desk) => [
      desk.word.parts.bytes(),
      ...desk.recovery.copies.map(({ bytes }) => bytes),
    ]);
    return new Set([...[...new Set(versions)].map((hash) => this.store.readContent(hash)), ...local].flatMap(editsIn));
  }
}

const boundOid = async (desk, fallback) => (await desk.context.word.readBinding())?.oid ?? fallback;

const ACTIONS = {
  checkOut: (_, desk, { oid }) => desk.checkOut(oid),
  async checkIn(world, desk, { oid, flag, andSubmit, types }) {
    if (types) ACTIONS.type(world, desk);
    const target = await boundOid(desk, oid);
    const attempt = () => desk.checkIn(target, { keepCheckOut: flag, submit: andSubmit ? { remark: '' } : undefined });
    // As a user would: a double click, and "Try again" after a failure.
    const [done] = await Promise.all([attempt(), desk.seen.has(target) && attempt()]).catch(async (error) => [
      await (error.details?.remainder?.(desk.context) ?? attempt()),
    ]);
    if (done && desk.notices.some((code) => code.startsWith('checkedIn')))
      expect(editsIn(world.content(target))).toEqual(editsIn(desk.word.parts.bytes()));
  },
  type(world, desk) {
    world.edits.push(`edit-${world.edits.length}`);
    desk.word.type(world.edits.at(-1));
  },
  discard: async (_, desk, { oid }) => discard(desk.context, await desk.look(oid)),
  submit: async (_, desk, { oid }) => submit(desk.context, await desk.look(oid), { remark: '' }),
  undoByAdmin: (world, _, { oid }) => world.admin.undoCheckOut({ oids: [oid] }),
  reject: (world, _, { oid }) => world.admin.reject({ oids: [oid] }),
};

const failure = fc.record({
  onWrite: fc.boolean(),
  mode: fc.constantFrom(
    undefined,
    'drop-request',
    'drop-response',
    'drop-response',
    'html',
    'RunlevelException',
    'InvalidContextIdException',
  ),
});
const step = fc.record({
  action: fc.constantFrom(
    'checkOut',
    'checkOut',
    'checkIn',
    'checkIn',
    'checkIn',
    'type',
    'discard',
    'submit',
    'undoByAdmin',
    'undoByAdmin',
    'reject',
  ),
  desk: fc.nat(2),
  oid: fc.constantFrom('2', '2', '2', '3'),
  flag: fc.boolean(),
  types: fc.constantFrom(true, true, false),
  andSubmit: fc.constantFrom(false, false, false, true),
  choice: fc.nat(3),
  failures: fc.oneof(fc.constant([]), fc.array(failure, { maxLength: 3 })),
  misbehaviour: fc.option(
    fc.constantFrom(
      'insertion fails',
      'insertion fails halfway',
      'insertion works but reports failure',
      'export is corrupt',
      'no getFileAsync',
    ),
    { freq: 2 },
  ),
});

test('whatever two users do and whatever fails, no edit is lost, overwritten in silence or written twice', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 10 }), async (steps) => {
      const world = new World();
      // All start from the same content, so that conflicts are near.
      for (const desk of world.desks) {
        await desk.checkOut('2');
        if (desk === world.desks[0] || desk === world.desks[1]) await world.admin.undoCheckOut({ oids: ['2'] });
      }
      for (const next of steps) {
        const desk = world.desks[next.desk];
        const given = [];
        const choose = ({ choices }) => (given.push(choices[next.choice]), choices[next.choice]);
        Object.assign(desk, { notices: [], answers: new Proxy({}, { get: () => choose }) });
        Object.assign(world, { failures: [...next.failures], uploads: [], overwritten: [] });
        desk.word.misbehaviours = new Set([next.misbehaviour]);
        await Promise.resolve(ACTIONS[next.action](world, desk, next)).catch((error) => {
          if (!(error instanceof EditingError || error instanceof SoapError)) throw error;
          seen.add(error.problem);
        });

        const surviving = world.surviving();
        expect(world.edits.filter((edit) => !surviving.has(edit))).toEqual([]);
        if (!given.includes('overwrite')) expect(world.overwritten).toEqual([]);
        // A second check-in of unchanged content is the user's own answer to "Nothing has changed".
        if (!given.includes('checkIn')) expect(world.uploads).toEqual([...new Set(world.uploads)]);
        [...given, ...desk.notices].forEach((event) => seen.add(event));
      }
    }),
    { numRuns: 500 },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'overwrite',
      'saveAsNew',
      'checkOutAgain',
      'replace',
      'replyLost',
      'alreadyCheckedIn',
      'insertDamaged',
    ]),
  );
}, 300_000);
