import type { State, Version } from '../../wcm';

/** The manual's access rights, by their abbreviations. */
export const RIGHTS = {
  cr: 'Change rights',
  c: 'Create',
  d: 'Delete',
  r: 'Read',
  rp: 'Read (production)',
  rl: 'Release',
  t: 'Copy and move',
  w: 'Write',
  wm: 'Write metadata',
} as const;
export type Right = keyof typeof RIGHTS;

export const SITE_FORMAT_VERSION = 1;

/** Everything in `site.json`. A key that ends in "date" holds a date. */
export interface SiteData {
  formatVersion: typeof SITE_FORMAT_VERSION;
  nextOid: number;
  runlevel: number;
  users: StoredUser[];
  /** For each functional area, the users, groups and roles that have it. */
  functionalAreas: Record<string, string[]>;
  objects: Record<string, StoredObject>;
  outbox: Mail[];
}

export interface StoredUser {
  name: string;
  commonName: string;
  language: string;
  passwordHash: string;
  groups: string[];
  roles: string[];
  /** Who may work on this user's behalf. */
  substitute?: string;
}

export interface AclRule {
  kind: 'User' | 'Group' | 'Role' | 'GroupRole' | 'World';
  /** For a group-role, `group/role`. */
  name: string;
  right: Right;
  granted: boolean;
}

export interface StoredObject {
  oid: string;
  createdBy: string;
  createdDate: Date;
  /** Without one, the topic's applies. */
  acl?: AclRule[];
  /** Oldest first, never empty. */
  revisions: Revision[];
  log: LogRecord[];
  workflow?: { oid: string; version: Version; activityId: string; forwarded: boolean };
  /** Deployment systems from which the page was removed until a later release takes effect. */
  depublished?: string[];
  /** The version that was in production at that removal. Data without it has had no release since. */
  depublishedVersion?: Version;
  /** Deployment systems in which the page is generated with the released templates. */
  releasedTemplateIn?: string[];
  /** The compound object that this one was converted from. */
  partOf?: string;
  /** Set where the server chose the address, whatever the topic and the file name. */
  path?: string;
}

export interface Attributes {
  title: string;
  topic: string | null;
  objectType: string;
  template?: string | null;
  deploymentHint?: string | null;
  pendingReleaseDate?: Date | null;
  [attribute: string]: unknown;
}

export interface StoredContent {
  hash: string;
  size: number;
  /** The addresses that a page links to, as written. */
  links: string[];
  /** The OID that an address led to before objects were moved. */
  targets?: Record<string, string>;
}

export interface Revision {
  version: Version;
  state: State;
  modifiedBy: string;
  modifiedDate: Date;
  attributes: Attributes;
  content: StoredContent | null;
}

export interface LogRecord {
  date: Date;
  user: string;
  action: string;
  remark: string | null;
  version: Version;
}

export interface Mail {
  date: Date;
  from: string;
  to: string[];
  cc: string | null;
  subject: string | null;
  text: string | null;
  oids: string[];
}
