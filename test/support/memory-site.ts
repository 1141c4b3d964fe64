import { Store } from '../../src/sandbox/data/store';
import { sandboxDialect } from '../../src/sandbox/dialect';
import { answer } from '../../src/sandbox/dispatch';
import { addObject } from '../../src/sandbox/methods/managing';
import type { Quirks } from '../../src/sandbox/quirks';
import { ROOT_ACL, seedAccounts } from '../../src/sandbox/seed/accounts';
import { messageText } from '../../src/soap/http-body';
import { clientFor } from './accounts';
import { textOf } from './docx';
import { Desk } from './workplace';

const MAX_REQUESTS = 300;
const dialect = sandboxDialect();
const accounts = {};
seedAccounts(accounts);
const realFetch = globalThis.fetch;

const callAs = (store, name) => ({
  store,
  user: store.data.users.find((user) => user.name === name),
  view: 'edit',
  now: new Date(Date.now()),
  pagesUrl: 'http://sandbox.invalid/pages',
});

function emptyWebsite(store) {
  Object.assign(store.data, accounts);
  const attributes = { title: 'Root', topic: null, objectType: 'TOPIC' };
  const root = addObject(callAs(store, 'admin'), attributes, null, 'create', null);
  root.acl = ROOT_ACL;
  root.revisions[0].version = { major: 1, minor: 0, micro: 0 };
}

/** `useSite` without sockets and without sample objects: `fetch` leads straight into the sandbox. */
export function useMemorySite() {
  const site = {
    sandbox: undefined,
    admin: undefined,
    quirks: {} as Quirks,
    create: (title, content, objectType = 'DOCX', topic = '1') =>
      site.admin.create({ objectData: { topic, objectType, title }, content }),
    text: async (oid) => textOf(await site.admin.getContent({ oid })),
    source: async (oid) => Buffer.from(await site.admin.getContent({ oid })).toString(),
    desk: (word?, user = 'editor') => new Desk(site.sandbox.url, user, word),
  };
  beforeEach(() => {
    const store = new Store(undefined, emptyWebsite);
    const url = `http://${crypto.randomUUID()}.invalid`;
    let requests = 0;
    site.quirks = {};
    globalThis.fetch = async (address, { body, headers }) => {
      // No timer can end a loop that never leaves the process.
      if (++requests > MAX_REQUESTS) throw new Error('The test makes too many requests.');
      if (!body || !address.startsWith(url)) return new Response('', { status: 404 });
      const [user] = atob(headers.Authorization.slice('Basic '.length)).split(':');
      const request = Buffer.from(typeof body === 'string' ? body : await body.arrayBuffer());
      const call = { ...callAs(store, user), quirks: site.quirks };
      const { status, parts } = answer({ dialect, multiRefs: false, takeLicence() {} }, call, request);
      return new Response([...messageText(parts)].join(''), { status });
    };
    site.sandbox = { url, store };
    site.admin = clientFor(url, 'admin');
  });
  afterEach(() => {
    globalThis.fetch = realFetch;
    jest.restoreAllMocks();
    jest.useRealTimers();
  });
  return site;
}
