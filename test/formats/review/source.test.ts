import { compareSource } from '../../../src/formats';

/** Each change as the two texts that the pane shows, with the changed part in brackets. */
const shown = (before, after) =>
  compareSource('page', Buffer.from(before), Buffer.from(after)).map(({ lead, removed, added, trail, newer }) => [
    `${lead}[${removed}]${trail}`,
    `${newer?.lead ?? lead}[${added}]${newer?.trail ?? trail}`,
  ]);

test('each side of a change stands in its own whole line', () => {
  expect(shown('<h1>A</h1>\n<p>one <b>and</b> two</p>\n<hr>', '<h1>A</h1>\n<p>uno <b>and</b> due</p>\n<hr>')).toEqual([
    ['<p>[one] <b>and</b> two</p>', '<p>[uno] <b>and</b> due</p>'],
    ['<p>one <b>and</b> [two]</p>', '<p>uno <b>and</b> [due]</p>'],
  ]);
});

test('a very long line is shortened between words, with an ellipsis', () => {
  const filler = 'sevenly '.repeat(100).replaceAll('ly', 'thly');
  const [[before]] = shown(`${filler}old ${filler}`, `${filler}new ${filler}`);
  expect(before).toMatch(/^… (seventhly ){5,20}\[old\]( seventhly){5,20} …$/);
});
