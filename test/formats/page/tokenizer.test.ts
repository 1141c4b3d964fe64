import fc from 'fast-check';
import { parse, Parser, serialize } from 'parse5';
import { LineTokenizer } from '../../../src/formats/page/markup/tokenizer';

const PIECES = [
  '<p>',
  '</p>',
  '<table>',
  '<td>',
  '<pre>',
  '<b>',
  '<select>',
  '<script>',
  '</script>',
  '<head>',
  'word',
  ' ',
  '1',
  'ü',
  '😀',
  '&amp;',
  '&',
  '\0',
  '\r\n',
  '\r',
  '<',
];
const places = (node) => [
  node.sourceCodeLocation?.startOffset,
  node.sourceCodeLocation?.endOffset,
  node.childNodes?.map(places),
];

test('taking a line in one step gives parse5’s own tree and places', () => {
  const options = { sourceCodeLocationInfo: true };
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }), (pieces) => {
      const [parser, expected] = [new Parser(options), parse(pieces.join(''), options)];
      parser.tokenizer = new LineTokenizer(options, parser);
      parser.tokenizer.write(pieces.join(''), true);
      expect([serialize(parser.document), places(parser.document)]).toEqual([serialize(expected), places(expected)]);
    }),
    { numRuns: 500 },
  );
});
