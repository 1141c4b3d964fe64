import { createTextStorage } from '../../../hosts/browser/text-storage';
import { readStored, writeStored } from './stored';

export interface LastUser {
  name: string;
  /** Whose copies show without a connection. A sign-out ends that. */
  website?: string;
  /** Whom they last worked for as a substitute. */
  substituteFor?: string;
  /** Set where the gateway has recovery copies switched off. */
  keepsNoContent?: boolean;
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
