import { writeZip } from '../../../src/formats/zip';
import { Store } from '../../../src/sandbox/data/store';
import { importingMethods } from '../../../src/sandbox/methods/importing';
import { addObject } from '../../../src/sandbox/methods/managing';
import { stagingMethods } from '../../../src/sandbox/methods/staging';
import { storeContent } from '../../../src/sandbox/objects/links';
import { ROOT_ACL, seedAccounts } from '../../../src/sandbox/seed/accounts';

export const START = Date.parse('2030-01-01T09:00Z');
export const DAY = 86_400_000;
export const TOPICS = ['2', '3'];
export const TEMPLATES = ['4', '5'];
/** All are live at the start, except the new page, to which the page links. */
export const OIDS = { page: '6', text: '7', newPage: '8', compound: '9' };

/** Each content is two words, and no word is ever typed twice. A compound object has one in each part. */
export function contentFor(oid, [first, second]) {
  if (oid === OIDS.compound)
    return writeZip(new Map([first, second].map((word, at) => [`chapter-${at}.txt`, Buffer.from(word)])));
  if (oid === OIDS.text) return Buffer.from(`This is ${first} today.\nThat is ${second} today.\n`);
  const link = oid === OIDS.page ? '<p><a href="/news/8.html">More</a></p>' : '';
  return Buffer.from(`<html><body><p>This is ${first} today.</p><p>That is ${second} today.</p>${link}</body></html>`);
}

// Hashing the passwords is slow, so it is done once.
const accounts = {};
seedAccounts(accounts);

function seed(store) {
  Object.assign(store.data, accounts);
  const user = store.data.users.find(({ name }) => name === 'admin');
  const call = { store, user, view: 'edit', now: new Date(START - DAY) };
  const add = (topic, objectType, title, bytes?, more?) => {
    const content = bytes ? storeContent(call, objectType, bytes) : null;
    return addObject(call, { topic, objectType, title, ...more }, content, 'create', null);
  };
  add(null, 'TOPIC', 'Root').acl = ROOT_ACL;
  for (const name of ['news', 'shop']) add('1', 'TOPIC', name, null, { deploymentHint: name });
  for (const oid of TEMPLATES)
    add('1', 'TEMPLATE', `Frame ${oid}`, Buffer.from(`<body>frame${oid} {VIPCONTENT}</body>`));
  for (const [name, oid] of Object.entries(OIDS)) {
    const type = { text: 'TEXT', compound: 'COMPOUND' }[name] ?? 'HTML';
    const more = { directRelease: true, ...(type === 'HTML' && { template: TEMPLATES[0] }) };
    add(TOPICS[0], type, name, contentFor(oid, [`word${oid}01`, `word${oid}02`]), more);
  }
  importingMethods.convertContent(call, { oid: OIDS.compound });
  const oids = Object.keys(store.data.objects).filter((oid) => oid !== OIDS.newPage);
  stagingMethods.submitImmediately(call, { oids, remark: null });
  stagingMethods.release(call, { oids, remark: null });
  store.data.objects[OIDS.newPage].revisions[0].modifiedBy = 'editor';
}

export const freshStore = () => new Store(undefined, seed);
