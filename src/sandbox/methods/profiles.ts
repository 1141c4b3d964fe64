import type { Filter, ReceivedArguments, StructInput } from '../../wcm';
import { type Call, fault, type Methods, page } from '../call';
import { mailAddressOf, userReference } from '../users/principals';
import { search } from '../objects/search';
import type { StoredUser } from '../data/site-data';
import { WEBSITE } from '../data/website';

const KEYS = ['name', 'commonName', 'eMailAddress', 'locale', 'trustedLogin', 'vipAccess'];
const ALLOWED_FILTERS: Filter['$type'][] = ['EqualFilter', 'LikeFilter', 'StringContainsFilter'];

function requireAdministrator({ user }: Call): void {
  if (!user.roles.includes('Administrators'))
    throw fault('AccessDeniedException', `The user '${user.name}' has no access to user administration.`);
}

function profile(name: string): StructInput<'Group'> {
  return {
    name,
    hasProfile: true,
    eMailAddress: mailAddressOf(name),
    websites: [WEBSITE],
    initiallyGrantedPermissions: ['r'],
  };
}

function userProfile(call: Call, user: StoredUser): StructInput<'User'> {
  return {
    ...profile(user.name),
    commonName: user.commonName,
    locale: { language: user.language },
    subsitute: user.substitute ? userReference(call, user.substitute) : null,
    substituteOf: call.store.data.users
      .filter((other) => other.substitute === user.name)
      .map(({ name }) => userReference(call, name)),
    groups: user.groups.map((name) => ({ name })),
    roles: user.roles.map((name) => ({ name })),
    trustedLogin: false,
    vipAccess: true,
  };
}

function namesOf(call: Call, kind: 'groups' | 'roles'): string[] {
  return [...new Set(call.store.data.users.flatMap((user) => user[kind]))];
}

function memberships(call: Call, kind: 'groups' | 'roles'): StructInput<'Group'>[] {
  return namesOf(call, kind).map((name) => ({
    ...profile(name),
    members: call.store.data.users
      .filter((user) => user[kind].includes(name))
      .map((user) => userReference(call, user.name)),
  }));
}

function searchProfiles<T extends object>(call: Call, profiles: T[], args: ReceivedArguments<'getUserProfiles'>): T[] {
  requireAdministrator(call);
  const special = ({ $type }: Filter): undefined => {
    if (!ALLOWED_FILTERS.includes($type))
      throw fault('VipApiException', `A ${$type} can't be used to search profiles.`);
  };
  const read = (item: T, key: string): unknown => (item as Record<string, unknown>)[key];
  return page(
    search({ keys: KEYS, read, special }, profiles, args.filter, args.sortList),
    args.startResult,
    args.numberOfResults,
  );
}

export const profileMethods = {
  getUserProfiles: (call, args) =>
    searchProfiles(
      call,
      call.store.data.users.map((user) => userProfile(call, user)),
      args,
    ),
  getGroupProfiles: (call, args) => searchProfiles(call, memberships(call, 'groups'), args),
  getRoleProfiles: (call, args) => searchProfiles(call, memberships(call, 'roles'), args),

  getFunctionalAreas(call) {
    requireAdministrator(call);
    const { functionalAreas, users } = call.store.data;
    return Object.entries(functionalAreas).map(([name, holders]) => {
      const among = (names: string[]): { name: string }[] =>
        holders.filter((holder) => names.includes(holder)).map((holder) => ({ name: holder }));
      return {
        name,
        users: among(users.map((user) => user.name)),
        groups: among(namesOf(call, 'groups')),
        roles: among(namesOf(call, 'roles')),
      };
    });
  },
} satisfies Partial<Methods>;
