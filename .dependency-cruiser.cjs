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
  gateway: [],
  sandbox: ['soap', 'wcm', 'formats'],
  cli: ['soap', 'wcm', 'formats', 'editing', 'gateway', 'sandbox'],
};

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `layer-${folder}`,
      severity: /** @type {const} */ ('error'),
      from: { path: `^src/${folder}/` },
      to: { path: '^src/', pathNot: `^src/(${[folder, 'xml', ...allowed].join('|')})[/.]` },
    })),
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { pathNot: '^src/(cli|gateway|sandbox)/' },
      to: { dependencyTypes: ['core'] },
    },
  ],
  options: { includeOnly: '^(?!node_modules)', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};
