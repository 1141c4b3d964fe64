import { startSandbox } from '../../src/sandbox/server';
import { clientFor } from './accounts';
import { textOf } from './docx';
import { Desk } from './workplace';

/** A sandbox for each test of the file that calls this, with its administrator. */
export function useSite(options = {}) {
  const site = {
    sandbox: undefined,
    admin: undefined,
    create: (title, content, objectType = 'DOCX', topic = '1') =>
      site.admin.create({ objectData: { topic, objectType, title }, content }),
    text: async (oid) => textOf(await site.admin.getContent({ oid })),
    desk: (word?, user = 'editor') => new Desk(site.sandbox.url, user, word),
  };
  beforeEach(async () => {
    site.sandbox = await startSandbox(options);
    site.admin = clientFor(site.sandbox.url, 'admin');
  });
  afterEach(() => site.sandbox.close());
  return site;
}
