import { normalSuffix } from '../../formats/file-kind';
import { filters, type ObjectType, WcmFault } from '../../wcm';
import type { ReadingClient } from '../context';
import { EditingError } from '../editing-error';
import type { ObjectSummary } from './objects';

const WRITTEN_OUT: Partial<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };
const MAX_NUMBER = 30;

/** Whether it can be part of an address, and a file on any web server. */
export function isFileName(name: string): boolean {
  return /^(?!\.)[\p{L}\p{M}\p{N}._-]{1,100}(?<!\.)$/u.test(name);
}

/** "Grüße aus Köln" gives "gruesse-aus-koeln". */
function stemFor(title: string): string {
  const plain = title
    .toLowerCase()
    .normalize('NFC')
    .replace(/[äöüß]/g, (letter) => WRITTEN_OUT[letter] ?? letter)
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/gu, '')
    .normalize('NFC');
  const words = plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Array.from(words.join('-')).slice(0, 60).join('').replace(/-$/, '') || 'object';
}

/** A topic is a folder, and gets none. */
function withSuffix(name: string, { topic, defaultSuffix }: ObjectType): string {
  const suffix = topic ? '' : (defaultSuffix ?? '').replace(/^\./, '');
  return suffix === '' || (name.includes('.') && normalSuffix(name) === normalSuffix(suffix))
    ? name
    : `${name}.${suffix}`;
}

/** Case doesn't count, as on a Windows server. Where the server can't search for names, it has the last word. */
async function isTaken(wcm: ReadingClient, topic: string, name: string, exceptOid?: string): Promise<boolean> {
  const rows = await wcm
    .filter({
      // A server adds the suffix to a name that has none.
      filter: filters.or(...[name, name.replace(/\.[^.]*$/, '')].map((it) => filters.equal('deploymentHint', it))),
      startOID: topic,
      numberOfResults: 1000,
      attributeKeys: ['objectId', 'topic', 'deploymentHint', 'objectType'],
    })
    .catch((error: unknown) => (error instanceof WcmFault ? [] : Promise.reject(error as Error)));
  return rows
    .filter((row) => row.topic === topic && row.objectId !== exceptOid)
    .flatMap(({ deploymentHint, objectType }) => [deploymentHint ?? '', withSuffix(deploymentHint ?? '', objectType)])
    .some((other) => other.toLowerCase() === name.toLowerCase());
}

export async function requireFreeFileName(
  wcm: ReadingClient,
  { oid, topic, type }: ObjectSummary,
  name: string,
): Promise<void> {
  if (topic && (await isTaken(wcm, topic, withSuffix(name, type), oid)))
    throw new EditingError('fileNameTaken', { title: name });
}

export interface Naming {
  topic: string;
  title: string;
  objectType: ObjectType;
  /** As typed. Without one, the title suggests it. */
  fileName?: string;
}

/** The name before the server is asked whether it is free. */
export function wantedFileName({ title, objectType, fileName }: Naming): string {
  return withSuffix(fileName?.trim() ? fileName.trim() : stemFor(title), objectType);
}

/**
 * A new object's file name. A typed name is used or refused, and a suggested one is numbered until it is free.
 * A topic's is never numbered, so that trying again after a lost reply makes no second topic.
 */
export async function freeFileName(wcm: ReadingClient, naming: Naming): Promise<string> {
  const { topic, title, objectType } = naming;
  const wanted = wantedFileName(naming);
  const typed = naming.fileName?.trim();
  if (typed && !isFileName(typed)) throw new EditingError('badFileName', { title: typed });
  for (let number = 1; number <= (typed || objectType.topic ? 1 : MAX_NUMBER); number++) {
    const name = number === 1 ? wanted : withSuffix(`${stemFor(title)}-${number}`, objectType);
    // The topic's own page usually has this name, so it is not suggested.
    if (!typed && name.startsWith('index.')) continue;
    if (!(await isTaken(wcm, topic, name))) return name;
  }
  throw new EditingError('fileNameTaken', { title: wanted });
}
