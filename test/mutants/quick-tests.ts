// The tests that each mutant meets, as one file, so that the code is loaded once. They open no socket and never wait.
const FILES = [
  'check-in/decide',
  'document/transitions',
  'check-in/questions',
  'check-in/sending',
  'check-in/after-check-in',
  'check-in/queue',
  'check-in/outbox',
  'check-in/released-outbox',
  'document/bindings',
  'document/life-cycle',
  'server/guard',
  'server/reach',
  'server/create',
];

// A file counts as large from 64 KB here, not from 4 MB.
jest.mock('../../src/editing/ports', () => ({ MAX_INSERT_BYTES: 65_536 }));

describe.each(FILES)('%s', (name) => void jest.requireActual(`../editing/${name}.test.ts`));
