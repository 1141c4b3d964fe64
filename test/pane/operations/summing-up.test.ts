import { leavesByItself, sumUp } from '../../../src/pane/app/operations/summing-up';

const notice = (code, about, ...said) => ({ code, about, title: 'Prices', statements: said.map((code) => ({ code })) });

test('a selection is one line that counts each object once, and those that go live later', () => {
  const [a, b] = [notice('released', '1', 'goesLiveNow'), notice('released', '2', 'goesLiveOn')];
  expect(sumUp([a, b, { ...a }])).toEqual([{ code: 'released', each: [a, b], later: 1 }]);
});

test('failures come first, and a warning keeps its own line', () => {
  const done = [notice('released', '1'), notice('released', '2')];
  const [warned, failed] = [notice('released', '3', 'expiresFirst'), notice('objectFailed', '4')];
  expect(sumUp([...done, warned, failed])).toEqual([failed, { code: 'released', each: done, later: 0 }, warned]);
});

test('a check-in with a submit is one line, which takes no other object’s with it', () => {
  const [saved, checkedIn, submitted] = ['propertiesSaved', 'checkedIn', 'submitted'].map((code) => notice(code));
  const other = { code: 'checkedIn', title: 'Terms' };
  expect(sumUp([checkedIn, saved, submitted, other])).toEqual([submitted, other]);
});

test.each([
  [true, [notice('checkedIn'), notice('submitted', '1', 'onceReleased')]],
  [false, [notice('checkedOut')]],
  [false, [notice('released'), notice('live')]],
  [false, [notice('checkedIn'), notice('putBack')]],
  [false, [notice('submitted', '1', 'earlierThanAsked')]],
  [false, [notice('queued')]],
])('only a plain confirmation leaves by itself: %#', (leaves, notices) => expect(leavesByItself(notices)).toBe(leaves));
