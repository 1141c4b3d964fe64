/** A field's type is written as in a WSDL. `token` is text that gets trimmed, `[]` makes an array and `?` allows null. */
export interface TypeDefinition {
  base?: string;
  fields: Record<string, string>;
}

const principalRights = {
  initiallyGrantedPermissions: 'Permission[]',
  initiallyDeniedPermissions: 'Permission[]',
} as const;
const groupOrRole = {
  base: 'Principal',
  fields: { eMailAddress: 'token?', websites: 'token[]', members: 'User[]', ...principalRights },
} as const;
const valueFilter = { base: 'ValueFilter', fields: {} } as const;

/** The types whose fields the manual gives, in its tables or its samples. */
export const MANUAL_TYPES = {
  ObjectId: { fields: { id: 'token' } },
  ObjectData: {
    fields: {
      ACL: 'Acl?',
      attributeKeys: 'token[]?',
      children: 'ObjectId[]?',
      compatibleObjectTypes: 'ObjectType[]?',
      contentSize: 'int',
      createdBy: 'User',
      createdDate: 'dateTime',
      deploymentHint: 'string?',
      description: 'string?',
      directRelease: 'boolean?',
      editEMailReceivers: 'token[]?',
      expireDate: 'dateTime?',
      keywords: 'string[]?',
      linkedFrom: 'ObjectId[]?',
      linksTo: 'Link[]?',
      locale: 'Locale?',
      modifiedBy: 'User',
      modifiedDate: 'dateTime',
      objectCategory: 'token?',
      objectId: 'ObjectId',
      objectState: 'ObjectState',
      objectType: 'ObjectType',
      pathname: 'token?',
      pendingReleaseDate: 'dateTime?',
      possibleActions: 'token[]?',
      QAEMailReceivers: 'token[]?',
      releasedBy: 'User?',
      releasedDate: 'dateTime?',
      releaseEMailReceivers: 'token[]?',
      subtitle: 'string?',
      surrogateURL: 'token?',
      targetGroup: 'string?',
      template: 'ObjectId?',
      title: 'string',
      topic: 'ObjectId?',
      URL: 'token?',
      version: 'Version',
      websiteName: 'token?',
    },
  },
  ObjectType: {
    fields: {
      attributeSetName: 'token?',
      defaultSuffix: 'token?',
      description: 'string?',
      fileOnCreateNeeded: 'boolean',
      frame: 'boolean',
      imageURL: 'token?',
      mimeType: 'token?',
      name: 'token',
      template: 'boolean',
      topic: 'boolean',
    },
  },
  ObjectState: { fields: { description: 'string?', imageURL: 'token?', name: 'token' } },
  MultiImportPart: { fields: { children: 'MultiImportPart[]', content: 'base64Binary?', objectData: 'ObjectData' } },

  Principal: { fields: { name: 'token', hasProfile: 'boolean' } },
  User: {
    base: 'Principal',
    fields: {
      commonName: 'string?',
      eMailAddress: 'token?',
      locale: 'Locale?',
      websites: 'token[]',
      subsitute: 'User?',
      substituteOf: 'User[]',
      groups: 'Group[]',
      roles: 'Role[]',
      ...principalRights,
      trustedLogin: 'boolean',
      vipAccess: 'boolean',
    },
  },
  Group: groupOrRole,
  Role: groupOrRole,
  Permission: { fields: { name: 'token' } },
  Acl: { fields: { entries: 'AclEntry[]', inherited: 'boolean', owner: 'ObjectId?' } },
  AclEntry: { fields: { permission: 'Permission', policy: 'boolean', principal: 'Principal' } },

  Workflow: {
    fields: {
      activities: 'Activity[]',
      assignedObject: 'ObjectId?',
      currentActivities: 'Activity[]',
      currentActivity: 'Activity?',
      description: 'string?',
      hasBeenForwarded: 'boolean',
      hasContent: 'boolean',
      name: 'string',
      processId: 'token?',
      startActivities: 'Activity[]',
      workflowOid: 'ObjectId',
      workflowTitle: 'string?',
      workflowVersion: 'Version?',
    },
  },
  Activity: {
    fields: {
      activityType: 'token',
      description: 'string?',
      id: 'token',
      name: 'string',
      principalName: 'token?',
      principalType: 'int',
      transitions: 'Transition[]',
    },
  },
  Transition: {
    fields: { description: 'string?', fromActivity: 'Activity?', id: 'token', toActivity: 'Activity?', name: 'string' },
  },
  WorkflowNavigationInfo: { fields: { activity: 'Activity', workflow: 'Workflow' } },

  DeploymentWaitInfo: { fields: { deploymentSystems: 'token[]', isTimeout: 'boolean', timeout: 'long' } },
  EMailInfo: { fields: { cc: 'string?', excludeOIDList: 'boolean', subject: 'string?', text: 'string?' } },

  Key: { fields: { stringValue: 'token' } },
  Sort: { base: 'Key', fields: { descending: 'boolean' } },
  Filter: { fields: {} },
  ValueFilter: { base: 'Filter', fields: { key: 'Key', value: 'anyType', caseSensitive: 'boolean' } },
  EqualFilter: valueFilter,
  NotEqualFilter: valueFilter,
  GreaterFilter: valueFilter,
  GreaterOrEqualFilter: valueFilter,
  LessFilter: valueFilter,
  LessOrEqualFilter: valueFilter,
  LikeFilter: valueFilter,
  StringContainsFilter: valueFilter,
} as const satisfies Record<string, TypeDefinition>;
