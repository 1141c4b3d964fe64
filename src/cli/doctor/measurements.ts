import { setTimeout as pause } from 'node:timers/promises';
import { isAbsolute } from '../../formats/address';
import { pictureAddresses } from '../../formats/page/pages';
import { filters, formatVersion, isSameUser, sortBy, toAction, toState, type WcmClient } from '../../wcm';
import { type Finding, measured } from './finding';

/** What the measurements work on. A getter throws where its object could not be made. */
export interface Bench {
  wcm: WcmClient;
  user: string;
  topic: string;
  /** That of all scratch objects. */
  title: string;
  page: () => Promise<string>;
  picture: () => Promise<{ oid: string; fileName: string }>;
  subtopic: () => Promise<string>;
}

export interface Measurement {
  check: string;
  /** Set where the main job can't work if this fails. */
  isEssential?: boolean;
  run: (bench: Bench, check: string) => Promise<Finding>;
}

export function pageWith(picture: string, words: string): Uint8Array {
  return Buffer.from(
    `<HTML><head><title>Test</title></head>\r\n<body><P>${words} &uuml; <img src="${picture}" alt=""></body></HTML>\r\n`,
  );
}

async function checkedOutPage({ wcm, page }: Bench): Promise<string> {
  const oid = await page();
  const { objectState } = await wcm.get({ oid, attributeKeys: ['objectState'] });
  if (toState(objectState.name) !== 'checked_out') await wcm.checkOut({ oid });
  return oid;
}

async function checkInNewText(bench: Bench, picture: string): Promise<Uint8Array> {
  const content = pageWith(picture, String(performance.now()));
  await bench.wcm.checkIn({ oid: await checkedOutPage(bench), content });
  return content;
}

const fileNameOf = (address: string | null | undefined): string | undefined => address?.replace(/.*[/\\]/, '');

async function givenName({ wcm, picture }: Bench): Promise<string | undefined> {
  const { pathname, URL } = await wcm.get({ oid: (await picture()).oid, attributeKeys: ['pathname', 'URL'] });
  return fileNameOf(pathname ?? URL);
}

async function pictureInPage({ wcm, page }: Bench): Promise<string> {
  return pictureAddresses(await wcm.getCheckOutContent({ oid: await page() }))[0] ?? '';
}

/** In their order. Each brings the page into the state that it needs, so none depends on another's success. */
export const MEASUREMENTS: Measurement[] = [
  {
    check: 'Holder',
    isEssential: true,
    async run({ wcm, page }, check) {
      const oid = await page();
      const changed = async (): Promise<number> =>
        (await wcm.get({ oid, attributeKeys: ['modifiedDate'] })).modifiedDate.getTime();
      const before = await changed();
      // Dates may count in whole seconds.
      await pause(1050);
      await wcm.checkOut({ oid });
      return (await changed()) === before
        ? measured(check, false, 'A check-out leaves modifiedDate alone, and so probably modifiedBy too.')
        : measured(check, true, 'A check-out counts as a change, so modifiedBy is its holder.');
    },
  },
  {
    check: 'User name',
    async run({ wcm, user, page }, check) {
      const { modifiedBy } = await wcm.get({ oid: await page(), attributeKeys: ['modifiedBy'] });
      return measured(check, isSameUser(modifiedBy.name, user), `The server knows ${user} as ${modifiedBy.name}.`);
    },
  },
  {
    check: 'State',
    async run({ wcm, page }, check) {
      const { name } = (await wcm.get({ oid: await page(), attributeKeys: ['objectState'] })).objectState;
      return measured(check, toState(name) === 'checked_out', `After a check-out, the state is ${name}.`);
    },
  },
  {
    check: 'Actions',
    async run(bench, check) {
      const oid = await checkedOutPage(bench);
      const listed = (await bench.wcm.get({ oid, attributeKeys: ['possibleActions'] })).possibleActions ?? [];
      const unknown = listed.filter((name) => !toAction(name));
      return measured(
        check,
        unknown.length === 0 && listed.some((name) => toAction(name) === 'checkIn'),
        `While checked out: ${listed.join(', ') || 'none'}.${unknown.length > 0 ? ` Not understood: ${unknown.join(', ')}.` : ''}`,
      );
    },
  },
  {
    check: 'Content',
    isEssential: true,
    async run(bench, check) {
      const sent = await checkInNewText(bench, 'https://example.org/a.gif');
      const stored = await bench.wcm.getContent({ oid: await bench.page() });
      return Buffer.compare(stored, sent) === 0
        ? measured(check, true, 'It comes back as it was sent.')
        : measured(
            check,
            false,
            `The server rewrites it: ${sent.length} bytes were sent, and ${stored.length} came back.`,
          );
    },
  },
  {
    check: 'Versions',
    async run({ wcm, page }, check) {
      const oid = await page();
      const version = formatVersion((await wcm.get({ oid })).version);
      const list = (await wcm.getVersionList({ oid })).map(formatVersion);
      return measured(
        check,
        list.length > 1 && version.startsWith('0.'),
        `The page is at ${version}. The list has ${list.join(', ')}.`,
      );
    },
  },
  {
    check: 'Log',
    async run({ wcm, page }, check) {
      const log = await wcm.getLastLogEntries({ oid: await page(), number: 10 });
      const entry = log.find(({ action }) => toAction(action) === 'checkIn');
      const told = entry
        ? `a check-in ${entry.version ? 'has its' : 'has no'} version`
        : 'none of them reads as a check-in';
      return measured(
        check,
        Boolean(entry?.version && entry.user),
        `Its actions are ${log.map(({ action }) => action).join(', ')}; ${told}.`,
      );
    },
  },
  {
    check: 'Rights in searches',
    async run({ wcm, user, topic, title, page }, check) {
      const oid = await page();
      const filter = filters.and(filters.equal('title', title), filters.permission('w', user));
      const isFound = (await wcm.filter({ startOID: topic, filter })).some(({ objectId }) => objectId === oid);
      return measured(
        check,
        isFound,
        `A search by the right to write ${isFound ? 'finds' : 'misses'} a page that ${user} may write.`,
      );
    },
  },
  {
    check: 'Picture’s file name',
    async run(bench, check) {
      const [{ fileName }, name] = [await bench.picture(), await givenName(bench)];
      return measured(check, name === fileName, `${fileName} was asked for, and ${name ?? 'none'} was given.`);
    },
  },
  {
    check: 'Order of equal titles',
    async run({ wcm, topic, title, page, picture }, check) {
      await page().then(picture);
      const orders = new Set<string>();
      for (let time = 0; time < 16; time++) {
        const rows = await wcm.filter({
          startOID: topic,
          filter: filters.equal('title', title),
          sortList: [sortBy('title')],
        });
        orders.add(rows.map(({ objectId }) => objectId).join());
      }
      return measured(
        check,
        orders.size === 1,
        `It ${orders.size === 1 ? 'was the same in' : 'changed within'} 16 searches.`,
      );
    },
  },
  {
    check: 'References',
    async run(bench, check) {
      await checkInNewText(bench, (await givenName(bench)) ?? '');
      const address = await pictureInPage(bench);
      return measured(check, !isAbsolute(address), `For editing, a page refers to its picture as ${address}.`);
    },
  },
  {
    check: 'References after a move',
    async run(bench, check) {
      const before = await pictureInPage(bench);
      await bench.wcm.move({ oid: (await bench.picture()).oid, newParentOID: await bench.subtopic() });
      const isUpdated = (await pictureInPage(bench)) !== before;
      const remedy = 'If the picture’s address has changed, links to moved objects must be mended by hand.';
      return measured(
        check,
        isUpdated,
        `A page’s reference ${isUpdated ? 'follows' : 'stays as it was after'} the move of its picture.`,
        remedy,
      );
    },
  },
];

/** What one account can't find out without publishing. The pane copes with each either way. */
export const NEVER_TRIED = {
  holder: 'Whether checkIn is listed for a colleague’s check-out: it needs a second account',
  cookie: 'Whether a new login gets an expired one’s cookie: it needs the server’s time-out',
  deletion: 'How a reviewer confirms a deletion: it needs a submitted object',
  release: 'Release dates and deployment: they need a release',
};
