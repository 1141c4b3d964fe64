import { randomUUID } from 'node:crypto';
import { isSameUser } from '../../wcm';
import { fault } from '../call';
import { matchesPassword } from './passwords';
import type { StoredUser } from '../data/site-data';

const IDLE_LIMIT_MS = 30 * 60_000;

export interface Login {
  id: string;
  user: string;
  /** The user on whose behalf this login works. */
  substituteFor?: string;
  licensed: boolean;
  lastUsed: number;
}

export function authenticate(users: StoredUser[], authorization = ''): StoredUser | undefined {
  const credentials = Buffer.from(/^Basic (.*)/.exec(authorization)?.[1] ?? '', 'base64');
  for (const encoding of ['latin1', 'utf8'] as const) {
    const [, name, password = ''] = /^([^:]*):(.*)$/s.exec(credentials.toString(encoding)) ?? [];
    const user = users.find((candidate) => isSameUser(candidate.name, name));
    if (user && matchesPassword(password, user.passwordHash)) return user;
  }
  return undefined;
}

/** A request without its cookie is a new login, and a login that writes holds a licence until it ends. */
export class Logins {
  private readonly open = new Map<string, Login>();

  constructor(
    private readonly licences: number,
    private readonly reusesCookie = false,
  ) {}

  resume(user: StoredUser, cookie: string | undefined, now: Date): { login: Login; hasNewId: boolean } {
    for (const login of this.open.values()) if (now.getTime() - login.lastUsed > IDLE_LIMIT_MS) this.end(login);
    const sentId = /JSESSIONID=(\w+)/.exec(cookie ?? '')?.[1] ?? '';
    const known = this.open.get(sentId);
    const id = this.reusesCookie && sentId && !known ? sentId : randomUUID().replaceAll('-', '').toUpperCase();
    const login = known?.user === user.name ? known : { id, user: user.name, licensed: false, lastUsed: 0 };
    login.lastUsed = now.getTime();
    this.open.set(login.id, login);
    return { login, hasNewId: login.id !== sentId };
  }

  takeLicence(login: Login): void {
    if (!login.licensed && this.count().licences >= this.licences)
      throw fault('LicenseException', `All ${this.licences} user licences are in use.`);
    login.licensed = true;
  }

  end(login: Login): void {
    this.open.delete(login.id);
  }

  count(): { logins: number; licences: number } {
    return { logins: this.open.size, licences: [...this.open.values()].filter((login) => login.licensed).length };
  }
}
