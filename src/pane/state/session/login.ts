import { followingDeletions, readObjectTypes } from '../../../editing/entry/server';
import type { PaneConfig, SignInToken } from '../../../gateway/pane-config';
import { progressFetch } from '../../../hosts/browser/progress-fetch';
import {
  createClient,
  type Fetch,
  type ObjectType,
  type ServerDescription,
  TransportError,
  type WcmClient,
} from '../../../wcm';
import type { SignInKeeper } from './kept-sign-in';

export type Website = PaneConfig['websites'][number];

/** Who signed in. It lives in memory only. A token stands in for the password. */
export interface Account {
  config: PaneConfig;
  user: string;
  secret: { password: string } | { token: string };
  /** Set if the user wants to stay signed in. */
  keeper: SignInKeeper | undefined;
}

/** An account's connection to one website. */
export interface Login {
  /** Differs for each login, so that nothing on screen outlives one. */
  id: number;
  account: Account;
  website: Website;
  /** The account's user, or the one whom they substitute. */
  user: string;
  wcm: WcmClient;
  /** Lets nothing but a logout through from now on. */
  close: () => void;
  types: ObjectType[];
  server: ServerDescription;
}

/** Each open pane would otherwise hold a licence all day. */
const IDLE_LOGOUT_MS = 90_000;
/** So that the gateway's own time-out, which names the cause, comes first. */
const GRACE_MS = 5000;
/** Each view would try a refused password again, and a directory may lock the account for that. */
const REFUSED_FOR_MS = 2000;
/** Shows the gateway that a request comes from a pane whose password has worked. */
const PANE_ID = crypto.getRandomValues(new Uint32Array(4)).join('-');
/** A request that hangs would keep the pane from asking again. */
const CONFIG_LIMIT_MS = 15_000;

let logins = 0;

async function fromGateway<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(path, init).catch((cause: unknown) => {
    throw new TransportError('no-answer', undefined, { cause });
  });
  if (!response.ok)
    throw new TransportError(response.status > 501 ? 'no-answer' : 'refused', `${path}: HTTP ${response.status}`);
  return (await response.json()) as T;
}

export function loadConfig(): Promise<PaneConfig> {
  return fromGateway('config.json', { signal: AbortSignal.timeout(CONFIG_LIMIT_MS) });
}

async function keepSignedIn({ user, secret, keeper }: Account, authorization: string): Promise<void> {
  if (!keeper || 'token' in secret) return;
  keeper.write({ user, ...(await fromGateway<SignInToken>('token', { method: 'POST', headers: { authorization } })) });
}

/** Sends the token in place of a password, and makes a token of each new password that the server has accepted. */
function fetchFor(account: Account, state: { isClosed: boolean }): Fetch {
  let kept: string | null = null;
  let refused: { authorization: string | null; until: number } | undefined;
  return async (url, init) => {
    // A view's late request would log in again, and nobody would log it out.
    if (state.isClosed && !(typeof init.body === 'string' && /:logout[\s/>]/.test(init.body)))
      throw new TransportError('unauthorized');
    const headers = new Headers(init.headers);
    if ('token' in account.secret) headers.set('authorization', `Bearer ${account.secret.token}`);
    const authorization = headers.get('authorization');
    if (authorization === refused?.authorization && Date.now() < refused.until)
      return new Response(null, { status: 401 });
    headers.set('x-wcm-pane', PANE_ID);
    // A sign-on proxy in front may need its cookie. The gateway passes on neither cookies nor a Basic challenge.
    const response = await progressFetch(url, { ...init, headers, credentials: 'same-origin' });
    // The Production view may be closed to a user whose password is right.
    if (response.status === 401 && !url.includes('?view=')) {
      account.keeper?.write(undefined);
      refused = { authorization, until: Date.now() + REFUSED_FOR_MS };
    }
    if (response.ok && init.body && !init.keepalive && authorization && authorization !== kept) {
      kept = authorization;
      // Without a token the next window asks for the password, which is no reason to fail here.
      await keepSignedIn(account, authorization).catch(() => undefined);
    }
    return response;
  };
}

export async function signIn(account: Account, website: Website, substituteFor?: string): Promise<Login> {
  const { user, secret, config } = account;
  if (user.includes(':')) throw new TransportError('unauthorized');
  const url = new URL(website.endpoint, location.href).href;
  const state = { isClosed: false };
  const close = (): void => void (state.isClosed = true);
  const wcm = createClient({
    url,
    user,
    password: 'password' in secret ? secret.password : '',
    fetch: fetchFor(account, state),
    idleLogoutMs: IDLE_LOGOUT_MS,
    timeoutMs: config.timeoutSeconds && config.timeoutSeconds * 1000 + GRACE_MS,
    fieldNames: config.fieldNames,
    credentialsCharset: config.credentialsCharset,
  });
  try {
    if (substituteFor) await wcm.substituteLogin({ userName: substituteFor });
    const { types } = await readObjectTypes(wcm, website.rootOid);
    return {
      id: ++logins,
      account,
      website,
      user: substituteFor ?? user,
      wcm: followingDeletions(wcm),
      close,
      types,
      server: await wcm.describe(),
    };
  } catch (error) {
    await wcm.logout().catch(() => undefined);
    throw error;
  }
}
