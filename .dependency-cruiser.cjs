const SHARED = ['engine', 'errors', 'formats', 'doctypes', 'commands', 'query', 'protocol'];
const OUTPUT = ['words', 'sheets', 'reports'];

/** For each folder of src/, the folders that it may import, and those it may take only types from. */
const LAYERS = {
  engine: { uses: [] },
  errors: { uses: [], types: ['engine'] },
  formats: { uses: ['errors'] },
  doctypes: { uses: ['engine', 'errors', 'formats'] },
  query: { uses: ['engine', 'errors', 'formats', 'words', 'commands'] },
  commands: { uses: ['engine', 'errors', 'doctypes', 'words'] },
  protocol: { uses: ['engine', 'errors', 'doctypes', 'commands'] },
  words: { uses: [], types: ['engine'] },
  sheets: { uses: ['engine', 'errors', 'commands', 'words'] },
  frappe: { uses: ['engine', 'errors', 'formats', 'doctypes', 'commands'] },
  device: { uses: [...SHARED, ...OUTPUT, 'frappe'] },
  reports: { uses: ['engine', 'errors', 'doctypes', 'commands', 'query', 'words'] },
  client: {
    uses: ['errors'],
    types: ['engine', 'doctypes', 'commands', 'protocol', 'frappe', 'device'],
  },
  react: { uses: ['client', 'errors'] },
  app: { uses: ['react', 'client', 'words'] },
  server: { uses: [...SHARED, ...OUTPUT] },
  cli: { uses: [...SHARED, 'frappe', 'server'] },
  testing: { uses: [...SHARED, 'server'], types: ['client'] },
};

const within = (folders) => `^src/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    ...Object.entries(LAYERS).flatMap(([layer, { uses, types = [] }]) => [
      {
        name: `${layer}-imports`,
        severity: 'error',
        from: { path: within([layer]) },
        to: { path: '^(src|workers)/', pathNot: within([layer, ...uses, ...types]) },
      },
      {
        name: `${layer}-takes-only-types`,
        severity: 'error',
        from: { path: within([layer]) },
        to: { path: within(types), dependencyTypesNot: ['type-only'] },
      },
    ]),
    {
      name: 'folder-has-a-layer',
      severity: 'error',
      from: { path: '^src/', pathNot: within(Object.keys(LAYERS)) },
      to: {},
    },
    {
      name: 'engine-has-no-dependencies',
      severity: 'error',
      from: { path: within(['engine']) },
      to: { pathNot: within(['engine']) },
    },
    {
      name: 'node-stays-on-the-server',
      severity: 'error',
      from: { path: '^(src|workers)/', pathNot: within(['server', 'cli', 'testing']) },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'the-library-needs-only-its-dependencies',
      severity: 'error',
      from: { path: '^src/', pathNot: within(['app']) },
      to: {
        dependencyTypes: ['npm-dev', 'npm-no-pkg'],
        dependencyTypesNot: ['npm-peer', 'type-only'],
      },
    },
    {
      name: 'workers-are-thin',
      severity: 'error',
      from: { path: '^workers/' },
      to: { path: '^src/', pathNot: within(['device']) },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^src/.*(\\.test\\.tsx?$|/fixtures/)' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
