import fc from 'fast-check';
import { encodeMessage } from '../../src/soap/encode';
import { readMessage } from '../../src/soap/envelope';
import { messageText } from '../../src/soap/http-body';
import { Schema } from '../../src/soap/schema';
import { envelope } from '../support/http';

const fields = Object.entries({
  text: 'string',
  count: 'int',
  flag: 'boolean',
  date: 'dateTime',
  bytes: 'base64Binary',
  words: 'string[]',
  next: 'Node',
  nodes: 'Node[]',
});
const schema = new Schema(
  'urn:test',
  new Map([
    [
      'Node',
      {
        fields: [...fields.map(([name, type]) => ({ name, type })), { name: 'tags', type: 'string[]', repeated: true }],
      },
    ],
  ]),
  new Map(),
);

function decode(xml) {
  const { operation, decode } = readMessage(new TextEncoder().encode(xml), schema);
  return decode(operation.elements()[0], 'Node');
}

const roundTrip = (value, multiRefs) =>
  decode(
    [...messageText(encodeMessage(schema, 'echo', [{ name: 'value', type: 'Node' }], { value }, multiRefs))].join(''),
  );

const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('007', '1.10', ' true ', '\r\n'));
const { node } = fc.letrec((tie) => ({
  node: fc.record(
    {
      $type: fc.constant('Node'),
      text: fc.option(text),
      count: fc.integer(),
      flag: fc.boolean(),
      date: fc.date({ min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true }),
      bytes: fc.uint8Array(),
      words: fc.array(fc.option(text), { maxLength: 3 }),
      tags: fc.array(text, { minLength: 1, maxLength: 3 }),
      next: fc.option(tie('node'), { maxDepth: 3, freq: 2 }),
      nodes: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('node'), { maxLength: 2 })),
    },
    { noNullPrototype: true },
  ),
}));

test('every value comes back as it went, inline and as multiRefs', () => {
  fc.assert(
    fc.property(node, fc.boolean(), (value, multiRefs) => {
      expect(roundTrip(value, multiRefs)).toEqual(value);
    }),
  );
});

test.each([true, false])('cycles and shared values keep their identity (multiRefs: %s)', (multiRefs) => {
  const a = { $type: 'Node', text: 'a' };
  const b = { $type: 'Node', text: 'b', next: a };
  Object.assign(a, { next: b, nodes: [b, b] });
  const decoded = roundTrip(a, multiRefs);
  expect(decoded.next.next).toBe(decoded);
  expect(decoded.nodes[1]).toBe(decoded.next);
});

test('a field that the type lacks is not sent', () =>
  expect(roundTrip({ $type: 'Node', unknown: 1, count: 2 }, false)).toEqual({ $type: 'Node', count: 2 }));

test('values without xsi:type take their field’s, and all but text is trimmed', () => {
  const value = decode(
    envelope(
      '<v:r><x><text> 007 </text><count> 5 </count><flag>False </flag><date>2002-04-17T16:45:32 </date><words><any>one</any></words></x></v:r>',
    ),
  );
  expect(value).toEqual({
    $type: 'Node',
    text: ' 007 ',
    count: 5,
    flag: false,
    date: new Date('2002-04-17T16:45:32Z'),
    words: ['one'],
  });
});

const chain = (length) =>
  Array.from({ length }, (_, index) => `<m id="n${index}"><next href="#n${(index + 1) % length}"/></m>`).join('');

test.each([
  ['leads nowhere', '<v:r><x href="#missing"/></v:r>'],
  ['more than 100 levels', '<v:r><x href="#a"/></v:r><m id="a" href="#a"/>'],
  ['more than 100 levels', `<v:r><x href="#n0"/></v:r>${chain(5000)}`],
  ['which is no number', '<v:r><x><count>many</count></x></v:r>'],
])('a message is refused: %s', (message, body) => expect(() => decode(envelope(body))).toThrow(message));

test('a long chain whose links are all listed side by side is not deep', () => {
  const items = Array.from({ length: 5000 }, (_, index) => `<item href="#n${index}"/>`).join('');
  expect(decode(envelope(`<v:r><x><nodes>${items}</nodes></x></v:r>${chain(5000)}`)).nodes).toHaveLength(5000);
});
