import { storeContent } from '../../src/sandbox/objects/links';
import { OBJECT_TYPES } from '../../src/sandbox/data/website';
import { clientFor } from './accounts';
import { docx } from './docx';
import { browserAt } from './line';
import { useMemorySite } from './memory-site';

export const pdf = (text) => Buffer.from(`%PDF-1.4\n${text}\n%%EOF`);

/** The error of a task that has to fail. */
export const failureOf = (task) =>
  task.then(
    (result) => Promise.reject(new Error(`It gave ${result} instead of failing.`)),
    (error) => error,
  );

/** An editor's browser with one Word window, on a line that can be spoilt, and a colleague who may interfere. */
export function useWork() {
  const site = useMemorySite();
  const work = {
    site,
    line: undefined,
    outbox: undefined,
    window: undefined,
    desk: undefined,
    /** The object that was checked out last. */
    oid: undefined,

    /** Makes an object, and checks it out at a desk. */
    async checkOut(content = docx('Apples'), type = 'DOCX', title = 'Price list', desk = work.desk) {
      work.oid = await site.create(title, content, type);
      await desk.checkOut(work.oid);
      desk.notices.length = 0;
      return work.oid;
    },
    checkOutPdf: (text = 'Apples', title = 'Price list') => work.checkOut(pdf(text), 'PDF', title),
    checkIn: (options?) => work.desk.checkIn(work.oid, options),
    checkInPdf: (text, options?, name = 'Price list.pdf') =>
      work.checkIn({ file: { name, bytes: pdf(text) }, ...options }),
    /** Types a line and checks in. */
    edit(text, options?) {
      work.desk.word.type(text);
      return work.checkIn(options);
    },

    undoLock: () => site.admin.undoCheckOut({ oids: [work.oid] }),
    /** Someone takes the object, by force if need be, and stores other content if any is given. */
    async interfere(content?, { user = 'editor2', remark = 'An edit', keepCheckOut = false } = {}) {
      const { oid } = work;
      const wcm = clientFor(site.sandbox.url, user);
      if (work.stored().state === 'checked_out') await work.undoLock();
      await wcm.checkOut({ oid });
      if (content) await wcm.checkIn({ oid, content, remark, keepCheckOut });
    },
    /** The server changes what it has stored, and leaves no trace of that. */
    rewrite(content) {
      work.stored().content = storeContent(site.sandbox, 'PDF', content);
    },

    /** The newest version as the server has it. */
    stored: (oid = work.oid) => site.sandbox.store.data.objects[oid].revisions.at(-1),
    text: () => site.text(work.oid),
    pdfText: async (oid = work.oid) => (await site.source(oid)).split('\n')[1],
    remarks: (action, oid = work.oid) =>
      site.sandbox.store.data.objects[oid].log.filter((entry) => entry.action === action).map(({ remark }) => remark),
    titles: () => Object.keys(site.sandbox.store.data.objects).map((oid) => work.stored(oid).attributes.title),
    asked: (desk = work.desk) => desk.questions.map(({ kind }) => kind),
  };
  beforeEach(() => {
    Object.assign(work, browserAt(site.sandbox.url));
    work.desk = work.window();
    work.desk.context.types = OBJECT_TYPES;
  });
  return work;
}
