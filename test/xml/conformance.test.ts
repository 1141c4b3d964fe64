import fc from 'fast-check';
import { byUs, disagreement, generated, mutated } from './generated';

test.each(Object.entries({ generated, mutated }))('we read %s XML as saxes does', (_, texts) => {
  fc.assert(
    fc.property(texts, (xml) => expect(disagreement(xml)).toBeUndefined()),
    { numRuns: 1000 },
  );
});

test.each([
  "<a/><?pi '?>",
  '<?pi <!?><a/>',
  '<__proto__ ><b/></__proto__ >',
  '<a><b>text</a>',
  '<a><b><c/></a></b>',
  '<a b=c/>',
  '<a b/>',
  '<a/></b>',
  '<a\ufeffb/>',
  '<a>\x02<b/><c>text<d/></c></a>',
])('we agree with saxes on %s', (xml) => expect(disagreement(xml)).toBeUndefined());

test('an attribute that LibreOffice writes twice counts once', () => {
  expect(byUs('<a b="1" b="2"/>')).toEqual(['a', [['b', '2']], []]);
});

test('the start of CDATA in an instruction does not swallow a long text after it', () => {
  expect(disagreement(`<a><?pi <![CDATA[?>${'x'.repeat(40_000)}<?pi ?></a>`)).toBeUndefined();
});
