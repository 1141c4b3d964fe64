// @ts-check

/** For each folder of `src/`, the others that it may import. Every folder may import `xml`. */
const MAY_IMPORT = {
  xml: [],
  soap: [],
  wcm: ['soap'],
  formats: [],
  editing: ['wcm', 'formats'],
  hosts: ['editing', 'formats', 'wcm'],
  pane: ['editing', 'wcm', 'hosts', 'formats/format-error', 'gateway/pane-config'],
  gateway: ['soap', 'wcm/views'],
  sandbox: ['soap', 'wcm', 'formats'],
  cli: ['soap', 'wcm', 'formats', 'editing', 'gateway', 'sandbox'],
};

const JOBS = 'check-out|check-in|review|history|organise';

/** `editing/` from the top down: jobs, the editor's copy, the server's copy, and the folder itself. */
const EDITING_RULES = [
  {
    name: 'jobs-meet-at-their-entry-files',
    from: { path: `^src/editing/(${JOBS})/` },
    to: { path: `^src/editing/(${JOBS})/`, pathNot: ['^src/editing/$1/', '/index\\.ts$'] },
  },
  { name: 'document-is-below-jobs', from: { path: '^src/editing/document/' }, to: { path: `^src/editing/(${JOBS})/` } },
  { name: 'status-is-below-jobs', from: { path: '^src/editing/status/' }, to: { path: `^src/editing/(${JOBS})/` } },
  {
    name: 'server-is-below-document',
    from: { path: '^src/editing/server/' },
    to: { path: `^src/editing/(${JOBS}|document|status)/` },
  },
  { name: 'context-is-below-all', from: { path: '^src/editing/[^/]+$' }, to: { path: '^src/editing/[^/]+/' } },
];

/** `pane/` from the top down. */
const PANE_LAYERS = ['app', 'views', 'features', 'parts', 'state', 'ui|i18n'];

const PANE_RULES = [
  ...PANE_LAYERS.slice(1).map((layer, index) => ({
    name: 'pane-imports-only-downwards',
    from: { path: `^src/pane/(${layer})/` },
    to: { path: `^src/pane/(${PANE_LAYERS.slice(0, index + 1).join('|')})/` },
  })),
  {
    name: 'no-feature-or-view-imports-another',
    from: { path: '^src/pane/(features|views)/([^/]+)/' },
    to: { path: '^src/pane/$1/', pathNot: '^src/pane/$1/$2/' },
  },
  {
    name: 'pane-files-are-in-a-layer',
    from: { path: '^src/pane/', pathNot: `^src/pane/(${PANE_LAYERS.join('|')})/` },
    to: {},
  },
  { name: 'ui-knows-nothing-of-wcm', from: { path: '^src/pane/ui/' }, to: { path: '^src/(editing|wcm)/' } },
  {
    name: 'pane-uses-the-entry-files',
    from: { path: '^src/pane/' },
    to: { path: '^src/editing/', pathNot: '^src/editing/entry/' },
  },
  { name: 'entry-files-are-for-the-pane', from: { pathNot: '^src/pane/' }, to: { path: '^src/editing/entry/' } },
];

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `layer-${folder}`,
      severity: /** @type {const} */ ('error'),
      from: { path: `^src/${folder}/` },
      to: { path: '^src/', pathNot: `^src/(${[folder, 'xml', ...allowed].join('|')})[/.]` },
    })),
    ...[...EDITING_RULES, ...PANE_RULES].map((rule) => ({ ...rule, severity: /** @type {const} */ ('error') })),
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { pathNot: '^src/(cli|gateway|sandbox)/' },
      to: { dependencyTypes: ['core'], dependencyTypesNot: ['type-only'] },
    },
  ],
  options: { includeOnly: '^(?!node_modules)', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};
