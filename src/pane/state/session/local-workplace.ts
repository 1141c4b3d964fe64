import { SignInState, type Workplace } from '../../../editing/entry/context';
import { followingOutbox } from '../../../editing/entry/document';
import { createOutboxStore } from '../../../hosts/browser/outbox-store';
import { createRecoveryStore } from '../../../hosts/browser/recovery-store';
import { createTextStorage, type TextStorage } from '../../../hosts/browser/text-storage';
import { workerFormats } from '../../../hosts/browser/worker-formats';
import { createFileHost } from '../../../hosts/file/file-host';
import type { OfficeEnvironment } from '../../../hosts/word/environment';

export type LocalWorkplace = Omit<Workplace, 'wcm' | 'user' | 'website' | 'types'> & { storage: TextStorage };

export function ownerOf(office: OfficeEnvironment | undefined, website: string, user: string): string {
  return [office?.storagePartition ?? '', website, user.toLowerCase()].map(encodeURIComponent).join('/');
}

/** What a user has in this browser, with or without a server. */
export function localWorkplace(
  office: OfficeEnvironment | undefined,
  website: string,
  user: string,
  keepsContent: boolean,
): LocalWorkplace {
  const owner = ownerOf(office, website, user);
  const storage = createTextStorage(`wcm/${owner}/`);
  const addressOf = (oid: string): string => new URL(`./?${new URLSearchParams({ oid, website })}`, location.href).href;
  return {
    word: office && followingOutbox(office.word, storage),
    state: new SignInState(),
    files: createFileHost(storage),
    formats: workerFormats,
    storage,
    recovery: createRecoveryStore(owner, keepsContent),
    outbox: createOutboxStore(owner, !keepsContent),
    handOver:
      office?.canDownload === false ? (oid) => Promise.resolve(addressOf(oid)).then(office.openBrowser) : undefined,
  };
}
