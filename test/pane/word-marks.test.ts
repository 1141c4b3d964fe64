import { wordMarks } from '../../src/pane/parts/preview/word-marks';

function marked(before, after) {
  const { added, removed } = wordMarks(before, after);
  const gone = (at, sides) =>
    removed
      .filter((it) => it.at === at && sides.includes(it.side))
      .map(({ text, side }) => `[${text}]${side === 'line' ? '\n' : ''}`)
      .join('');
  return after.replace(/[^]/g, (letter, at) => {
    const [opens, closes] = [added.some(({ from }) => from === at), added.some(({ to }) => to === at + 1)];
    return gone(at, ['before', 'line']) + (opens ? '{' : '') + letter + (closes ? '}' : '') + gone(at, ['after']);
  });
}

test.each([
  ['We are in Köln.', 'We are in Bonn.', 'We are in [Köln]{Bonn}.'],
  ['12\n10\n12', '12\n12\n12', expect.stringMatching(/^12\n\[10\]/)],
  ['One\nTwo\nThree', 'One\nThree', 'One\n[Two]\nThree'],
  ['One more\nTwo', 'One\nTwo', 'One[more]\nTwo'],
  ['One\nTwo', 'One', 'One[\nTwo]'],
  ['One', 'One\nTwo words', 'One\n{Two words}'],
  ['Same  words', 'Same words', 'Same words'],
])('from %j to %j', (before, after, expected) => {
  expect(marked(before, after)).toEqual(expected);
});

test('gives up on a long text that was rewritten', () => {
  expect(wordMarks('old '.repeat(2000), 'new '.repeat(2000))).toBeUndefined();
});
