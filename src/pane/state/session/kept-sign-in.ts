import type { SignInToken } from '../../../gateway/pane-config';
import { createTextStorage } from '../../../hosts/browser/text-storage';
import { readStored, writeStored } from './stored';

/** A sign-in that other windows can take up. The token is encrypted with a key that only the gateway has. */
export interface KeptSignIn extends SignInToken {
  user: string;
}

export interface SignInKeeper {
  read: () => KeptSignIn | undefined;
  write: (kept: KeptSignIn | undefined) => void;
}

export function createSignInKeeper(partition: string): SignInKeeper {
  const storage = createTextStorage(`wcm/${encodeURIComponent(partition)}/`);
  return {
    read() {
      const kept = readStored<KeptSignIn | undefined>(storage, 'signIn', undefined);
      return kept && Date.parse(kept.expires) > Date.now() ? kept : undefined;
    },
    write: (kept) => writeStored(storage, 'signIn', kept),
  };
}
