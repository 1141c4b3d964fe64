import { hashPassword } from '../users/passwords';
import { type AclRule, type Right, RIGHTS, type SiteData } from '../data/site-data';

/** The sample accounts. Their passwords are public; the data folder holds only hashes. */
export const ACCOUNTS = [
  { name: 'editor', password: 'editor', commonName: 'Editor', groups: ['Editors'], roles: [], substitute: 'editor2' },
  {
    name: 'editor2',
    password: 'grüße:2',
    commonName: 'Second editor',
    groups: ['Editors'],
    roles: [],
    substitute: 'editor',
  },
  { name: 'reviewer', password: 'reviewer', commonName: 'Reviewer', groups: ['Reviewers'], roles: [] },
  { name: 'admin', password: 'admin', commonName: 'Administrator', groups: ['Reviewers'], roles: ['Administrators'] },
];

function grant(kind: AclRule['kind'], name: string, rights: Right[]): AclRule[] {
  return rights.map((right) => ({ kind, name, right, granted: true }));
}

const EVERYWHERE = [
  ...grant('World', 'World', ['rp']),
  ...grant('Role', 'Administrators', Object.keys(RIGHTS) as Right[]),
];

export const ROOT_ACL: AclRule[] = [
  ...EVERYWHERE,
  ...grant('Group', 'Editors', ['r', 'w', 'wm', 'c', 'd', 't']),
  ...grant('Group', 'Reviewers', ['r', 'rl', 'wm']),
];

export const READ_ONLY_ACL: AclRule[] = [
  ...EVERYWHERE,
  ...grant('Group', 'Editors', ['r']),
  ...grant('Group', 'Reviewers', ['r']),
];

export function seedAccounts(data: SiteData): void {
  data.users = ACCOUNTS.map(({ password, ...account }) => ({
    ...structuredClone(account),
    language: 'en',
    passwordHash: hashPassword(password),
  }));
  data.functionalAreas = {
    VIP: ['Editors', 'Administrators'],
    ADVANCED: ['Administrators'],
    WORKFLOW: ['Editors', 'Administrators'],
    DIRECT_RELEASE: ['Administrators'],
  };
}
