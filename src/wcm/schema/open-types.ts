import type { TypeDefinition } from './manual-types';

const namedAttributes = { fields: { name: 'token', attributeNames: 'token[]' } } as const;

/**
 * The types that the manual names without giving their fields. Results always have the fields below.
 * They go on the wire under these names only where the server offers no WSDL.
 */
export const OPEN_TYPES = {
  Version: { fields: { major: 'int', minor: 'int', micro: 'int' } },
  LogEntry: { fields: { date: 'dateTime?', user: 'User?', action: 'token', remark: 'string?', version: 'Version?' } },
  KernelVersion: { fields: { versionString: 'token' } },
  Runlevel: { fields: { level: 'int', description: 'string?' } },
  Locale: { fields: { language: 'token', country: 'token?', variant: 'token?' } },
  Link: { fields: { url: 'token?', objectId: 'ObjectId?' } },
  LinkInfo: { fields: { url: 'token?', objectId: 'ObjectId?' } },
  FunctionalArea: { fields: { name: 'token', users: 'User[]', groups: 'Group[]', roles: 'Role[]' } },
  AttributeSet: namedAttributes,
  ObjectCategory: namedAttributes,
  DeploymentSystem: { fields: { name: 'token', type: 'token' } },
  DeploymentJobInfo: { fields: { objectId: 'ObjectId?', deploymentSystem: 'token?', action: 'token?' } },
  GroupRole: { base: 'Principal', fields: { group: 'Group?', role: 'Role?' } },
  World: { base: 'Principal', fields: {} },

  StringValue: { fields: { stringValue: 'string' } },
  IntegerValue: { fields: { intValue: 'int' } },
  LongValue: { fields: { longValue: 'long' } },
  BooleanValue: { fields: { booleanValue: 'boolean' } },
  DateValue: { fields: { dateValue: 'dateTime' } },
  LocaleValue: { fields: { localeValue: 'Locale' } },
  ListValue: { fields: { values: 'anyType[]' } },
  SetValue: { fields: { values: 'anyType[]' } },

  BinaryFilter: { base: 'Filter', fields: { left: 'Filter', right: 'Filter' } },
  AndFilter: { base: 'BinaryFilter', fields: {} },
  OrFilter: { base: 'BinaryFilter', fields: {} },
  NotFilter: { base: 'Filter', fields: { operand: 'Filter' } },
  IsNullFilter: { base: 'Filter', fields: { key: 'Key' } },
  JoinFilter: { base: 'Filter', fields: { left: 'Key', right: 'Key' } },
  RootTemplateFilter: { base: 'Filter', fields: {} },
  PermissionFilter: { base: 'Filter', fields: { permission: 'Permission', user: 'User' } },
  PrincipalFilter: { base: 'Filter', fields: { principal: 'Principal', permission: 'Permission?' } },
  SubtreeFilter: { base: 'Filter', fields: { oid: 'ObjectId', topology: 'int?' } },
} as const satisfies Record<string, TypeDefinition>;
