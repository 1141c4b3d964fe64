import { createTextStorage } from '../../hosts/browser/text-storage';
import { readStored, writeStored } from './stored';

export interface LastUser {
  name: string;
  /** Whose copies show without a connection. A sign-out ends that. */
  website?: string;
}

export function lastUser(partition = ''): LastUser | undefined {
  return readStored<LastUser | undefined>(
    createTextStorage(`wcm/${encodeURIComponent(partition)}/`),
    'user',
    undefined,
  );
}

export function noteUser(partition: string | undefined, user: LastUser): void {
  writeStored(createTextStorage(`wcm/${encodeURIComponent(partition ?? '')}/`), 'user', user);
}
