import { setImmediate as settled } from 'node:timers/promises';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { Refresh } from '../../../src/pane/state/refresh';

beforeEach(() => jest.useFakeTimers({ doNotFake: ['setImmediate'] }));
afterEach(() => jest.useRealTimers());

/** Views that are on the screen. Lists never answer. */
function showing(...names) {
  const client = new QueryClient();
  const asked = [];
  for (const name of names) {
    const queryFn = () => (asked.push(name), name === 'objects' ? new Promise(() => {}) : name);
    new QueryObserver(client, { queryKey: [name], queryFn, initialData: name, staleTime: Infinity }).subscribe(
      () => {},
    );
  }
  const refresh = new Refresh(client);
  const finishes = () => Promise.race([refresh.finish().then(() => true), settled(false)]);
  return { refresh, asked, finishes };
}

test('beside an object, the result does not wait for lists, which follow', async () => {
  const { asked, finishes } = showing('objects', 'object');
  expect([await finishes(), asked]).toEqual([true, ['object', 'objects']]);
});

test('without an object, it waits for them', async () => {
  expect(await showing('objects').finishes()).toBe(false);
});

test('an early start reads the server once, and the binding only at the end', async () => {
  const { refresh, asked, finishes } = showing('object', 'binding');
  refresh.start();
  await settled();
  expect(asked).toEqual(['object']);
  await finishes();
  expect(asked).toEqual(['object', 'binding']);
});

test('after a further write, the server is read again', async () => {
  const { refresh, asked, finishes } = showing('object');
  refresh.start();
  await settled();
  refresh.discard();
  await finishes();
  expect(asked).toEqual(['object', 'object']);
});
