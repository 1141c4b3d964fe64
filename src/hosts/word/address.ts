import type { DocumentAccess } from '../../editing/ports';
import { officeResult } from './office-result';

/** The last known address will do, so nobody waits long for today's. */
const ADDRESS_WAIT_MS = 3000;

let lastKnown: string | undefined;

/** `Office.context.document.url` is from the pane's start, and misses a later Save As. */
async function askWord(): Promise<{ address: string; isCurrent: boolean }> {
  const { document } = Office.context;
  const properties = await officeResult<Office.FileProperties>(
    (done) => document.getFilePropertiesAsync(done),
    ADDRESS_WAIT_MS,
  ).catch(() => undefined);
  if (properties) lastKnown = properties.url || '';
  return { address: lastKnown ?? (document.url || ''), isCurrent: properties !== undefined };
}

export async function address(): Promise<string> {
  return (await askWord()).address;
}

export async function access(): Promise<DocumentAccess | undefined> {
  if (Office.context.document.mode === Office.DocumentMode.ReadOnly) return 'readOnly';
  if (Office.context.platform === Office.PlatformType.OfficeOnline) return 'online';
  const found = await askWord();
  if (/^https?:/i.test(found.address)) return 'online';
  return found.isCurrent ? undefined : 'unknown';
}
