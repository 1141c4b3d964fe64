import { Round } from '../../src/pane/features/review/round';

const item = (day, version = '1.0.1') =>
  ({ oid: String(day), version, state: 'submitted', modifiedDate: new Date(2020, 0, day) }) as never;
const [a, b, c, d] = [1, 2, 3, 4].map((day) => item(day));

test('the count goes on as the queue shrinks, and a skipped object stays away', () => {
  const round = new Round();
  expect(round.leave(a, 'skipped', [a, b, c, d])).toBe(b);
  expect(round.leave(b, 'decided', [a, c, d])).toBe(c);
  expect(round.placeOf(c, [a, c, d])).toEqual({ position: 3, total: 4 });
  expect(round.leave(c, 'decided', [a, d])).toBe(d);
  expect(round.leave(d, 'decided', [a])).toBeUndefined();
  expect(round.placeOf(a, [a])).toEqual({ position: 1, total: 1 });
});

test('a start in the middle goes to the end, then to the oldest', () => {
  const round = new Round();
  expect(round.leave(b, 'decided', [a, c])).toBe(c);
  expect(round.leave(c, 'decided', [a])).toBe(a);
});

test('once only skipped objects are left, taking one up leads through the others', () => {
  const round = new Round();
  round.leave(a, 'skipped', [a, b]);
  expect(round.leave(b, 'skipped', [a, b])).toBeUndefined();
  expect(round.leave(a, 'decided', [b])).toBe(b);
});

test('a skipped object comes up again when it is submitted anew', () => {
  const round = new Round();
  const again = item(1, '1.0.2');
  round.leave(a, 'skipped', [a, b]);
  expect(round.leave(b, 'decided', [again])).toBe(again);
});
