// The tests that each mutant meets, as one file, so that the code is loaded once. They open no socket and never wait.
const FILES = [
  'check-in/decide',
  'document/transitions',
  'server/guard',
  'server/reach',
  'server/create',
  'document/bindings',
  'check-in/outbox',
  'document/life-cycle',
];

describe.each(FILES)('%s', (name) => void jest.requireActual(`../editing/${name}.test.ts`));
