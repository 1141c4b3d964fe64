import { createWordHost } from '../../../src/hosts/word/word-host';

/** The calls that Word leaves unanswered, and the answers that it still owes. */
let silent: string[], owed: (() => void)[], openFiles: number, refusesFile: boolean;

const answering =
  (name, value = () => undefined) =>
  (...args) => {
    const answer = () => args.at(-1)({ status: 'succeeded', value: value() });
    if (silent.includes(name)) owed.push(answer);
    else answer();
  };

beforeEach(() => {
  jest.useFakeTimers();
  [silent, owed, openFiles, refusesFile] = [[], [], 0, false];
  const values = new Map();
  const file = {
    size: 1,
    sliceCount: 1,
    getSliceAsync: answering('slice', () => ({ data: [7] })),
    closeAsync: answering('close', () => openFiles--),
  };
  const document = {
    get getFileAsync() {
      return refusesFile ? undefined : answering('file', () => (openFiles++, file));
    },
    settings: Object.assign(values, {
      remove: values.delete,
      saveAsync: answering('save'),
      refreshAsync: answering('refresh'),
    }),
    customXmlParts: { getByNamespaceAsync: answering('find', () => [{ deleteAsync: answering('delete') }]) },
  };
  Object.assign(globalThis, {
    Office: {
      AsyncResultStatus: { Succeeded: 'succeeded' },
      PlatformType: { iOS: 'iOS' },
      FileType: {},
      context: { document, requirements: { isSetSupported: () => true } },
    },
    Word: { run: () => new Promise(() => {}) },
  });
});
afterEach(() => jest.useRealTimers());

async function after(seconds, call) {
  let outcome = 'waiting';
  call.then(
    () => (outcome = 'done'),
    (error) => (outcome = error.message),
  );
  await jest.advanceTimersByTimeAsync(seconds * 1000 - 1);
  expect(outcome).toBe('waiting');
  await jest.advanceTimersByTimeAsync(1);
  return outcome;
}

const bytes = new Uint8Array([7]);

test.each([
  ['file', 90, (host) => host.read()],
  ['slice', 20, (host) => host.read()],
  ['getOoxml', 90, (host) => ((refusesFile = true), host.read())],
  ['save', 20, (host) => host.writeBinding({})],
  ['new window', 90, (host) => host.openCopy({ bytes })],
  ['Track Changes mode', 20, (host) => host.replace(bytes)],
])('no answer for %s is an error after %i s, and the next read works', async (name, seconds, call) => {
  const host = createWordHost();
  silent = [name];
  expect(await after(seconds, call(host))).toBe(`Word did not answer within ${seconds} seconds.`);
  [silent, refusesFile] = [[], false];
  expect([await host.read(), openFiles]).toEqual([{ bytes }, 0]);
});

test.each([
  ['close', 20, (host) => host.read()],
  ['refresh', 20, (host) => host.writeBinding({})],
  ['find', 2, (host) => host.removeBinding('')],
  ['delete', 2, (host) => host.removeBinding('')],
])('no answer for %s costs %i s and fails nothing', async (name, seconds, call) => {
  silent = [name];
  expect(await after(seconds, call(createWordHost()))).toBe('done');
});

test('a file that Word opens too late is closed', async () => {
  silent = ['file'];
  await after(90, createWordHost().read());
  owed[0]();
  expect(openFiles).toBe(1);
  await jest.advanceTimersByTimeAsync(0);
  expect(openFiles).toBe(0);
});

test('a Word without custom XML parts still removes the binding', async () => {
  delete Office.context.document.customXmlParts;
  const host = createWordHost();
  await host.removeBinding('');
  expect(await host.readBinding('')).toBeNull();
});
