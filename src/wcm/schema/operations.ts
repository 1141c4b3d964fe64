/** Types are written as for fields. A parameter with `?` may be left out. */
export interface OperationDefinition {
  parameters: Record<string, string>;
  result?: string;
  /** Changes data, and so takes a licence. */
  writes?: true;
}

const none = {} as const;
const oid = { oid: 'ObjectId' } as const;
const oids = { oids: 'ObjectId[]' } as const;
const remark = { remark: 'string?' } as const;
const mail = { emailInfo: 'EMailInfo?' } as const;
const wait = { dplWaitInfo: 'DeploymentWaitInfo?' } as const;
const page = { startResult: 'int?', numberOfResults: 'int?' } as const;
const profiles = { ldapContext: 'string?', filter: 'Filter?', sortList: 'Sort[]?', ...page } as const;
const workflowStart = { workflowOid: 'ObjectId', startTransition: 'string', ...remark, ...mail } as const;
const placement = { ...oid, newParentOID: 'ObjectId', ...remark, ...wait } as const;

const staging = { parameters: { ...oids, ...remark, ...mail, ...wait }, writes: true } as const;
const datedStaging = {
  parameters: { ...oids, pendingReleaseDate: 'dateTime?', ...remark, ...mail, ...wait },
  writes: true,
} as const;
const referenceCheck = { parameters: oids, result: 'ObjectId[]' } as const;
const content = { parameters: { ...oid, version: 'Version?' }, result: 'base64Binary' } as const;

/** The methods of the manual's chapters 4 and 5. The client, its types and the sandbox's WSDL all derive from this. */
export const OPERATIONS = {
  getGroupProfiles: {
    parameters: { ldapContext: 'string?', sortList: 'Sort[]?', filter: 'Filter?', ...page },
    result: 'Group[]',
  },
  getRoleProfiles: { parameters: profiles, result: 'Role[]' },
  getUserProfiles: { parameters: profiles, result: 'User[]' },
  getFunctionalAreas: { parameters: none, result: 'FunctionalArea[]' },
  getAttributeSets: { parameters: none, result: 'AttributeSet[]' },
  getObjectCategories: { parameters: none, result: 'ObjectCategory[]' },
  getObjectTypes: { parameters: none, result: 'ObjectType[]' },
  getWebsiteNames: { parameters: none, result: 'token[]' },
  getDeploymentSystems: { parameters: { website: 'token' }, result: 'DeploymentSystem[]' },
  getRunlevel: { parameters: none, result: 'Runlevel' },
  listAllRunlevels: { parameters: none, result: 'Runlevel[]' },
  getLanguages: { parameters: none, result: 'Locale[]' },
  getVIPVersion: { parameters: none, result: 'KernelVersion' },
  changePassword: { parameters: { newPassword: 'string' }, writes: true },
  logout: { parameters: none },
  substituteLogin: { parameters: { userName: 'token' } },

  checkIn: {
    parameters: { ...oid, content: 'base64Binary', keepCheckOut: 'boolean?', ...remark, ...wait },
    writes: true,
  },
  checkOut: { parameters: { ...oid, ...remark, ...wait }, writes: true },
  directRelease: datedStaging,
  reject: staging,
  release: staging,
  submit: datedStaging,
  submitImmediately: staging,
  undoCheckOut: { parameters: { ...oids, ...remark, ...wait }, writes: true },

  assignWorkflow: { parameters: { ...oid, ...workflowStart }, writes: true },
  assignWorkflowAsync: { parameters: { ...oids, ...workflowStart }, writes: true },
  forward: { parameters: { workflow: 'Workflow', transition: 'Transition', ...remark, ...mail }, writes: true },
  getAssignedJobs: { parameters: { workflow: 'Workflow?', activityId: 'token?' }, result: 'ObjectId[]' },
  getAssignedWorkflow: { parameters: oid, result: 'Workflow?' },
  getAssignedWorkflowActivities: { parameters: none, result: 'WorkflowNavigationInfo[]' },
  getAssignedWorkflows: { parameters: none, result: 'Workflow[]' },
  getAvailableWorkflows: { parameters: none, result: 'Workflow[]' },
  getWorkflow: { parameters: { workflowOid: 'ObjectId', version: 'Version?' }, result: 'Workflow' },
  isForwardable: { parameters: oid, result: 'boolean' },
  isRemovable: { parameters: oid, result: 'boolean' },
  removeWorkflow: { parameters: { ...oid, ...remark }, writes: true },
  removeWorkflowAsync: { parameters: { ...oids, ...remark }, writes: true },

  addRemark: { parameters: { ...oid, ...remark }, writes: true },
  change: { parameters: { objectData: 'ObjectData', ...remark, ...wait }, writes: true },
  checkReferencesForDelete: referenceCheck,
  checkReferencesForRelease: referenceCheck,
  checkReferencesForSubmit: referenceCheck,
  convertContent: { parameters: { ...oid, ...wait }, writes: true },
  copy: { parameters: placement, result: 'ObjectId', writes: true },
  create: {
    parameters: { objectData: 'ObjectData', content: 'base64Binary?', ...remark, ...wait },
    result: 'ObjectId',
    writes: true,
  },
  delete: staging,
  depublishPage: { parameters: { dplSystem: 'token', ...oids, ...wait }, writes: true },
  destroy: staging,
  generatePage: { parameters: { dplSystem: 'token', ...oids, useReleasedTemplate: 'boolean?', ...wait }, writes: true },
  get: { parameters: { ...oid, version: 'Version?', attributeKeys: 'token[]?' }, result: 'ObjectData' },
  getCheckOutContent: content,
  getChildren: { parameters: { ...oid, view: 'int?' }, result: 'ObjectId[]' },
  getContent: content,
  getDeploymentJobs: { parameters: { dplSystem: 'token', ...oid }, result: 'DeploymentJobInfo[]' },
  getExternalLinks: { parameters: oids, result: 'LinkInfo[]' },
  getLastLogEntries: { parameters: { ...oid, first: 'int?', number: 'int?' }, result: 'LogEntry[]' },
  getParent: { parameters: { ...oid, view: 'int?', toRoot: 'boolean?' }, result: 'ObjectId[]' },
  getVersionList: { parameters: oid, result: 'Version[]' },
  move: { parameters: placement, writes: true },
  multiImport: {
    parameters: { initialData: 'ObjectData', imports: 'MultiImportPart', ...remark, ...wait },
    result: 'ObjectId',
    writes: true,
  },
  restoreVersion: { parameters: { ...oid, version: 'Version', ...remark, ...wait }, writes: true },
  sortParentsFirst: { parameters: { ...oids, topologyView: 'int?' }, result: 'ObjectId[]' },
  filter: {
    parameters: { filter: 'Filter?', startOID: 'ObjectId?', sortList: 'Sort[]?', ...page, attributeKeys: 'token[]?' },
    result: 'ObjectData[]',
  },
} as const satisfies Record<string, OperationDefinition>;

export type OperationName = keyof typeof OPERATIONS;
export const OPERATION_NAMES = Object.keys(OPERATIONS) as OperationName[];

export const DEFAULT_ATTRIBUTE_KEYS = ['objectId', 'title', 'objectState', 'objectType', 'version'] as const;

/** What the client sends for a parameter that is left out; for any other it sends null. */
export const PARAMETER_DEFAULTS: Readonly<Record<string, unknown>> = {
  attributeKeys: DEFAULT_ATTRIBUTE_KEYS,
  first: -1,
  keepCheckOut: false,
  number: -1,
  numberOfResults: -1,
  startOID: '1',
  startResult: 0,
  topologyView: 1,
  toRoot: false,
  useReleasedTemplate: false,
  view: 1,
};

export type WriteName = {
  [N in OperationName]: (typeof OPERATIONS)[N] extends { writes: true } ? N : never;
}[OperationName];
