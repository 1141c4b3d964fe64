import { parseBinding } from '../../src/editing/document/binding';
import { checkIn } from '../../src/editing/check-in/check-in';
import { checkOut } from '../../src/editing/check-out/check-out';
import { followingDeletions } from '../../src/editing/server/deleted-objects';
import { readObject } from '../../src/editing/server/objects';
import { surplus } from '../../src/editing/document/recovery';
import { SignInState } from '../../src/editing/sign-in-state';
import * as formats from '../../src/formats';
import { createFileHost } from '../../src/hosts/file/file-host';
import { clientFor } from './accounts';
import { textOf } from './docx';
import { FakeWord } from './fake-word';

function memoryRecovery() {
  const store = {
    copies: [],
    blocked: false,
    isAvailable: async () => !store.blocked,
    list: async () => store.copies,
    async put(copy, bytes) {
      if (store.blocked) throw new Error('Storage is blocked.');
      const copies = [{ ...copy, bytes }, ...store.copies.filter(({ id }) => id !== copy.id)];
      store.copies = copies.filter((kept) => !surplus(copies).includes(kept));
    },
    markDelivered: async (id) => store.copies.forEach((copy) => (copy.delivered ||= copy.id === id)),
    read: async (id) => store.copies.find((copy) => copy.id === id)?.bytes,
    remove: async (id) => (store.copies = store.copies.filter((copy) => copy.id !== id)),
  };
  return store;
}

export function memoryOutbox() {
  const entries = new Map();
  let turn = Promise.resolve();
  return {
    entries,
    list: async () => [...entries.values()].map(({ entry }) => entry),
    put: async (entry, bytes = entries.get(entry.id)?.bytes) => entries.set(entry.id, { entry, bytes }),
    listElsewhere: async () => [],
    read: async (id) => entries.get(id)?.bytes,
    remove: async (id) => entries.delete(id),
    inTurn: (_, task) => (turn = turn.then(task, task)),
  };
}

/** The FakeWord without office.js in between; the browser tests cover that layer. */
function wordHost(word: FakeWord) {
  const save = async (value) => word.saveSettings({ 'wcm.binding': value });
  return {
    get canInsert() {
      return Number(word.apiVersion) >= 1.5;
    },
    read: async () => (word.givesFile ? { bytes: word.export() } : { flatOpc: word.ooxml() }),
    address: async () => word.url,
    access: async () => (/^https:/.test(word.url) ? 'online' : undefined),
    clear: async () => (['body', 'header', 'footer'] as const).forEach((story) => word.clear(story)),
    selection: {
      link: async (text, address) => word.addLink(text, address),
      picture: async (bytes, alt, title) => word.addPicture(bytes, alt, title),
    },
    replace: async (bytes) => word.insert(bytes),
    openCopy: async ({ bytes }) => word.openWindow(bytes),
    readBinding: async () =>
      word.settings['wcm.binding'] === 'detached' ? null : parseBinding(word.settings['wcm.binding']),
    writeBinding: (binding) => save(JSON.stringify(binding)),
    removeBinding: () => save('detached'),
  };
}

/** One user at one window, for driving `editing/` without a pane. With `word: null` it is a plain browser. */
export class Desk {
  questions = [];
  notices = [];
  downloads = [];
  /** The answers to give, by the question's kind. Any other question is cancelled. */
  answers = {};
  recovery = memoryRecovery();
  context;

  constructor(
    url,
    readonly user,
    readonly word: FakeWord | null = new FakeWord(),
    clientOptions = {},
  ) {
    const storage = new Map();
    this.context = {
      wcm: followingDeletions(clientFor(url, user, clientOptions)),
      user,
      state: new SignInState(),
      website: { name: 'InternetSite', rootOid: '1' },
      types: [],
      formats,
      recovery: this.recovery,
      word: word ? wordHost(word) : undefined,
      files: { ...createFileHost(storage), openCopy: async (file) => this.downloads.push(file) },
      ask: async (question) => {
        this.questions.push(question);
        const answer = this.answers[question.kind];
        const choice = typeof answer === 'function' ? await answer(question) : answer;
        if (choice && !question.choices.includes(choice)) throw new Error(`${choice} is not offered.`);
        return choice;
      },
      notify: (notice) => this.notices.push(notice.code),
      progress() {},
    };
  }

  get wcm() {
    return this.context.wcm;
  }
  get recoveredTexts() {
    return this.recovery.copies.map(({ bytes }) => textOf(bytes));
  }

  seen = new Map();
  look = async (oid) => this.seen.set(oid, await readObject(this.context, oid)).get(oid);

  async checkOut(oid, options?) {
    const done = await checkOut(this.context, oid, { seen: this.seen.get(oid), ...options });
    await this.look(oid);
    return done;
  }

  /** Starts from what the user saw last, as a pane does. */
  async checkIn(oid, options = {}) {
    return checkIn(this.context, this.seen.get(oid) ?? (await this.look(oid)), { remark: 'An edit', ...options });
  }
}
