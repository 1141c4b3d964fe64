import type { PaneConfig } from '../../gateway/pane-config';
import { progressFetch } from '../../hosts/browser/progress-fetch';
import { createClient, type ObjectType, TransportError, type WcmClient } from '../../wcm';

export type Website = PaneConfig['websites'][number];

/** A user who is signed in to one website. The password lives only inside `wcm`. */
export interface Login {
  /** Differs for each login, so that nothing on screen outlives one. */
  id: number;
  config: PaneConfig;
  website: Website;
  user: string;
  wcm: WcmClient;
  types: ObjectType[];
}

let logins = 0;

export async function loadConfig(): Promise<PaneConfig> {
  const response = await fetch('config.json').catch((cause: unknown) => {
    throw new TransportError('no-answer', undefined, { cause });
  });
  if (!response.ok) throw new TransportError('refused', `config.json: HTTP ${response.status}`);
  return (await response.json()) as PaneConfig;
}

export async function signIn(config: PaneConfig, website: Website, user: string, password: string): Promise<Login> {
  if (user.includes(':')) throw new TransportError('unauthorized');
  const wcm = createClient({
    url: new URL(website.endpoint, location.href).href,
    user,
    password,
    fetch: progressFetch,
  });
  try {
    return { id: ++logins, config, website, user, wcm, types: await wcm.getObjectTypes() };
  } catch (error) {
    await wcm.logout().catch(() => undefined);
    throw error;
  }
}
