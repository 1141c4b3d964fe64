import { formatOfType, typeForNew } from '../../editing/server/content-format';
import {
  filters,
  formatVersion,
  isSameUser,
  type ObjectType,
  toAction,
  toState,
  type WcmClient,
  WcmFault,
} from '../../wcm';
import type { Finding } from './finding';
import { Scratch } from './scratch';

export interface Trial {
  wcm: WcmClient;
  user: string;
  topic: string;
  types: ObjectType[];
  /** How many logins the server has started so far. */
  logins: () => number;
}

/** One transparent pixel. */
const GIF = Buffer.from(
  '47494638396101000100800000000000ffffff21f90401000000002c00000000010001000002024401003b',
  'hex',
);
const SEND_IT = 'The pane copes with this. Send us this report.';
const SEARCH_KEYS = [
  'title',
  'objectId',
  'objectState',
  'objectType',
  'modifiedBy',
  'modifiedDate',
  'createdBy',
  'topic',
  'keywords',
  'deploymentHint',
];

function measured(check: string, isAsAssumed: boolean, summary: string, remedy = SEND_IT): Finding {
  return isAsAssumed ? { check, status: 'ok', summary } : { check, status: 'warning', summary, remedy };
}

function pageWith(picture: string, words: string): Uint8Array {
  return Buffer.from(
    `<HTML><head><title>Test</title></head>\r\n<body><P>${words} &uuml; <img src="${picture}" alt=""></body></HTML>\r\n`,
  );
}

async function holder({ wcm, user }: Trial, oid: string): Promise<Finding[]> {
  const attributeKeys = ['modifiedBy', 'modifiedDate', 'objectState'] as const;
  const before = await wcm.get({ oid, attributeKeys });
  // Dates may count in whole seconds.
  await new Promise((resolve) => setTimeout(resolve, 1050));
  await wcm.checkOut({ oid });
  const { modifiedBy, modifiedDate, objectState } = await wcm.get({ oid, attributeKeys });
  const isNoted = modifiedDate.getTime() !== before.modifiedDate.getTime();
  const listed =
    (await wcm.get({ oid, attributeKeys: ['possibleActions'] }).catch(() => undefined))?.possibleActions ?? [];
  const unknown = listed.filter((name) => !toAction(name));
  const isReadable = unknown.length === 0 && listed.some((name) => toAction(name) === 'checkIn');
  return [
    measured('User name', isSameUser(modifiedBy.name, user), `The server knows ${user} as ${modifiedBy.name}.`),
    measured(
      'Holder',
      isNoted,
      isNoted
        ? 'A check-out counts as a change, so modifiedBy is its holder.'
        : 'A check-out leaves modifiedDate alone, and so probably modifiedBy too.',
    ),
    measured(
      'State',
      toState(objectState.name) === 'checked_out',
      `A checked-out object is in the state ${objectState.name}.`,
    ),
    measured(
      'Actions',
      isReadable,
      `While checked out: ${listed.join(', ') || 'none'}.${unknown.length > 0 ? ` Not understood: ${unknown.join(', ')}.` : ''}`,
    ),
  ];
}

async function content({ wcm }: Trial, oid: string, sent: Uint8Array): Promise<Finding[]> {
  const versions = async (): Promise<string> => formatVersion((await wcm.get({ oid })).version);
  const whileOut = await versions();
  await wcm.checkIn({ oid, content: sent });
  const [stored, after, list, log] = [
    await wcm.getContent({ oid }),
    await versions(),
    await wcm.getVersionList({ oid }),
    await wcm.getLastLogEntries({ oid, number: 10 }),
  ];
  const isSame = Buffer.compare(stored, sent) === 0;
  const entry = log.find(({ action }) => toAction(action) === 'checkIn');
  const editable = await wcm.getCheckOutContent({ oid }).then(
    () => true,
    () => false,
  );
  return [
    measured(
      'Content',
      isSame,
      isSame
        ? 'It comes back as it was sent.'
        : `The server rewrites it: ${sent.length} bytes were sent, and ${stored.length} came back.`,
    ),
    measured(
      'Content for editing',
      editable,
      `getCheckOutContent ${editable ? 'works' : 'fails, so references to moved objects are not updated'}.`,
      'Assign a deployment system to WCM WebServices.',
    ),
    measured(
      'Versions',
      list.length > 1 && after.startsWith('0.'),
      `${whileOut} while checked out, ${after} afterwards. The list has ${list.map(formatVersion).join(', ')}.`,
    ),
    measured(
      'Log',
      Boolean(entry?.version && entry.user),
      `Its actions are ${log.map(({ action }) => action).join(', ')}; a check-in ${entry?.version ? 'has its' : 'has no'} version.`,
    ),
  ];
}

async function pictureName({ wcm }: Trial, oid: string, wanted: string): Promise<Finding> {
  const { pathname, URL } = await wcm.get({ oid, attributeKeys: ['pathname', 'URL'] });
  const name = (pathname ?? URL)?.replace(/.*[/\\]/, '');
  const remedy = 'A picture that is new in a page won’t show. Upload it first, and choose it with Insert picture.';
  return measured(
    'Picture’s file name',
    name === wanted,
    `${wanted} was asked for, and ${name ?? 'none'} was given.`,
    remedy,
  );
}

async function searches({ wcm, topic }: Trial): Promise<Finding> {
  const refused: string[] = [];
  const tries = [
    ...SEARCH_KEYS.map((key) => [key, filters.isNull(key)] as const),
    ...['pending_release', 'release_at'].map((name) => [name, filters.equal('objectState', name)] as const),
  ];
  for (const [name, filter] of tries)
    await wcm.filter({ startOID: topic, filter, numberOfResults: 1 }).catch((error: unknown) => {
      if (!(error instanceof WcmFault)) throw error;
      refused.push(name);
    });
  return measured(
    'Searches',
    refused.length === 0,
    refused.length === 0 ? 'All that the pane makes are accepted.' : `These are refused: ${refused.join(', ')}.`,
  );
}

/** Measures what the product assumes. It never submits or releases, and its findings hold no content. */
export async function tryOut(trial: Trial): Promise<Finding[]> {
  const { wcm, topic, types } = trial;
  const scratch = new Scratch(wcm, topic);
  const findings: Finding[] = [];
  const loginsBefore = trial.logins();
  try {
    if (!(await wcm.get({ oid: topic })).objectType.topic) throw new Error(`OID ${topic} is not a topic.`);
    const type = typeForNew(types, 'page') ?? types.find((candidate) => formatOfType(candidate) === 'text');
    if (!type) throw new Error('The website has no object type for pages or text.');
    const pictureType =
      types.find(({ mimeType }) => mimeType?.startsWith('image/gif')) ??
      types.find(({ mimeType }) => mimeType?.startsWith('image/'));
    const picture = `${scratch.name}.${pictureType?.defaultSuffix ?? 'gif'}`;
    if (pictureType)
      findings.push(
        await pictureName(trial, await scratch.create(pictureType, pictureType.defaultSuffix ?? 'gif', GIF), picture),
      );
    const oid = await scratch.create(type, type.defaultSuffix ?? 'html', pageWith(picture, 'First'));
    findings.push(
      ...(await holder(trial, oid)),
      ...(await content(trial, oid, pageWith(picture, 'Second'))),
      await searches(trial),
    );
    const logins = trial.logins();
    const isOne = logins > 0 && logins === Math.max(loginsBefore, 1);
    findings.push(
      measured(
        'Licences',
        isOne,
        isOne
          ? 'All writes used one login, and so one licence.'
          : 'The writes did not keep one login, so each may hold a licence.',
        'See Cookies above.',
      ),
    );
  } catch (error) {
    const summary = error instanceof WcmFault ? `${error.exception}: ${error.message}` : (error as Error).message;
    findings.push({
      check: 'Trial',
      status: 'failure',
      summary,
      remedy: 'Give --try-in a topic in which this user may create, edit and delete objects.',
    });
  }
  return [...findings, await scratch.remove()];
}
