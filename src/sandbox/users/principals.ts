import type { Acl, StructInput } from '../../wcm';
import { type Call, fault } from '../call';
import { type AclRule, type Right, RIGHTS, type StoredUser } from '../data/site-data';

export function findUser(call: Call, name: string | undefined): StoredUser | undefined {
  return call.store.data.users.find((user) => user.name.toLowerCase() === name?.toLowerCase());
}

export function mailAddressOf(name: string): string {
  return `${name.toLowerCase()}@company.example`;
}

/** A user as objects and log entries name one: without the profile. */
export function userReference(call: Call, name: string): StructInput<'User'> {
  return { name, hasProfile: false, commonName: findUser(call, name)?.commonName };
}

export function toAclEntry({ kind, name, right, granted }: AclRule): StructInput<'AclEntry'> {
  const [group, role] = name.split('/');
  const parts = kind === 'GroupRole' && { group: { name: group }, role: { name: role } };
  return { permission: { name: right }, policy: granted, principal: { $type: kind, name, ...parts } };
}

export function toRight(name: string | undefined): Right {
  if (name === undefined || !Object.hasOwn(RIGHTS, name))
    throw fault('AttributeException', `There is no access right '${String(name)}'.`);
  return name as Right;
}

export function toPrincipal(principal: StructInput<'GroupRole'> | null | undefined): Pick<AclRule, 'kind' | 'name'> {
  const kind = principal?.$type;
  if (kind === 'World') return { kind, name: 'World' };
  if (kind === 'GroupRole') return { kind, name: `${principal?.group?.name ?? ''}/${principal?.role?.name ?? ''}` };
  if (kind === 'User' || kind === 'Group' || kind === 'Role') return { kind, name: principal?.name ?? '' };
  throw fault('AttributeException', 'A principal must be a User, Group, Role, GroupRole or World.');
}

export function toAclRules(acl: Acl): AclRule[] {
  return acl.entries.map((entry: StructInput<'AclEntry'>) => ({
    ...toPrincipal(entry.principal),
    right: toRight(typeof entry.permission === 'object' ? entry.permission.name : entry.permission),
    granted: entry.policy ?? false,
  }));
}
