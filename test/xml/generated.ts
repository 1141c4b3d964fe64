import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { parseXml } from '../../src/xml/parse';

const strings = (pieces, maxLength = 5) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((list) => list.join(''));
const PLAIN = [
  'a',
  ' ',
  '\n',
  '\r\n',
  '\r',
  '\t',
  'ü',
  '😀',
  '>',
  '/>',
  '=',
  '&amp;',
  '&lt;',
  '&#13;',
  '&#x1F600;',
  '&amp;lt;',
  '007',
  '\u00a0',
  '\ufeff',
];
const blank = fc.constantFrom('', '', ' ', '\n', '\r\n\t');
const attribute = fc.tuple(
  fc.constantFrom('a', 'b', 'p:a', 'constructor', '__proto__', 'xmlns:p', 'xmlns'),
  blank,
  fc.constantFrom('"', "'"),
  strings(PLAIN),
);
const inner = strings([
  'a',
  '<',
  '>',
  '<b>',
  '</b>',
  '<b c="',
  '"',
  "'",
  '&',
  '\r\n',
  '?',
  ']',
  '<!',
  '<![CDATA[',
  '<?',
]);
const misc = fc.oneof(
  inner.map((text) => `<!--${text}-->`),
  inner.map((text) => `<?pi ${text.replaceAll('?>', '')}?>`),
);
const long = fc.tuple(strings(PLAIN), strings(PLAIN)).map(([start, end]) => start + 'x'.repeat(34_000) + end);
const text = fc.oneof({ arbitrary: strings(PLAIN), weight: 20 }, long);

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b', 'p:b', 'x', 'ä-1.b', 'toString', '__proto__'),
      fc.uniqueArray(attribute, { maxLength: 3, selector: ([name]) => name }),
      blank,
      fc.option(fc.array(tie('content'), { maxLength: 4 })),
    )
    .map(([name, attributes, space, content]) => {
      const start =
        name + attributes.map(([key, gap, quote, value]) => ` ${key}${gap}=${gap}${quote}${value}${quote}`).join('');
      return content ? `<${start}${space}>${content.join('')}</${name}${space}>` : `<${start}${space}/>`;
    }),
  content: fc.oneof(
    { maxDepth: 4 },
    text,
    misc,
    fc.oneof(inner, text).map((data) => `<![CDATA[${data}]]>`),
    tie('element'),
    tie('element'),
  ),
}));

const around = fc.array(fc.oneof(misc, blank), { maxLength: 2 }).map((list) => list.join(''));
export const generated = fc
  .tuple(fc.constantFrom('', '<?xml version="1.0"?>'), around, element, around)
  .map((parts) => parts.join(''));

const edit = fc.tuple(
  fc.nat(),
  fc.nat(4),
  strings(['<', '>', '/', '"', "'", '&', ' ', '</a>', '<a>', '\x01', '\x02', '<!--', '-->', ']]>', '=', '?'], 2),
);
export const mutated = fc
  .tuple(generated, fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([xml, edits]) =>
    edits.reduce((text, [at, cut, added]) => [...text].toSpliced(at % (text.length + 1), cut, added).join(''), xml),
  );

/** Faults that we read past on purpose: old servers make them, and none changes which elements there are. */
export const TOLERATED = new RegExp(
  [
    // Characters and references that XML forbids stay as they are.
    'disallowed character|entity|"]]>"',
    // Comments, instructions and the declaration are skipped unread.
    'comment|processing instruction|declaration|version|value must be quoted|value required|whitespace required|expected (one of|the name)',
    // So is what a proxy puts around the root.
    'outside of root|only one root|unexpected end',
    // LibreOffice writes some attributes twice. The last one counts.
    'duplicate attribute',
  ].join('|'),
);

/** We keep white space in an attribute as it is written, since fingerprints in stored documents rest on that. */
const comparable = (attributes) =>
  Object.entries(attributes)
    .filter(([key]) => !/^(xmlns(:|$)|__proto__$)/.test(key))
    .map(([key, value]) => [key, value.replace(/[ \t\r\n]+/g, ' ')]);

/** Why the two readers are at odds over a text, if they are. */
export function disagreement(xml) {
  const [theirs, ours] = [bySaxes(xml), byUs(xml)];
  // saxes takes all that follows a bare ampersand for a name, and reports that as it comes.
  if (typeof theirs === 'string' && /&(?!#?\w+;)/.test(xml) && /^unclosed tag/.test(theirs)) return undefined;
  if (typeof theirs === 'string')
    return typeof ours === 'string' || TOLERATED.test(theirs) ? undefined : `We accept: ${theirs}`;
  return JSON.stringify(theirs) === JSON.stringify(ours) ? undefined : JSON.stringify({ theirs, ours });
}

function append(children, text) {
  if (typeof children.at(-1) === 'string') children.push(children.pop() + text);
  else if (text) children.push(text);
}

/** Each reader gives `[name, attributes, children]`, or the message of its refusal. */
export function bySaxes(xml) {
  const open = [['', [], []]];
  const parser = new SaxesParser();
  const addText = (text) => open.length > 1 && append(open.at(-1)[2], text);
  parser.on('opentag', ({ name, attributes }) => {
    open.push([name, comparable(attributes), []]);
    open.at(-2)[2].push(open.at(-1));
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  try {
    parser.write(xml).close();
    return open[0][2][0];
  } catch (error) {
    return error.message.replace(/^\d+:\d+: /, '');
  }
}

export function byUs(xml) {
  const plain = ({ tag, attributes, children }) => {
    const list = [];
    for (const child of children)
      if (child.tag === undefined) append(list, String(child));
      else list.push(plain(child));
    return [tag, comparable(attributes), list];
  };
  try {
    return plain(parseXml(xml));
  } catch (error) {
    if (error.name !== 'XmlError') throw error;
    return error.message;
  }
}
