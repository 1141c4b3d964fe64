import assert from 'node:assert/strict';
import fc from 'fast-check';
import { allChanges, checkContent, pageToDocx, patchPage } from '../../src/formats';
import { sampleDocx } from '../../src/formats/docx/sample';
import { FormatError } from '../../src/formats/format-error';
import { readZip } from '../../src/formats/zip';
import { disagreement, mutated } from '../xml/generated';

const pick = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 1 })[0];

/** Undefined for a clear refusal. Any other error is a crash. */
function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
}

const zip = sampleDocx();
const contents = new Set([...readZip(zip).values()].map(String));
const damage = fc.array(fc.tuple(fc.nat(zip.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), {
  minLength: 1,
  maxLength: 6,
});

const TAGS =
  'p b i a ul ol li table tr td th h1 pre div font form select option textarea script style svg body head dl dd blockquote caption'.split(
    ' ',
  );
const PIECES = [
  ...TAGS.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  ...[
    '<td colspan=999999 rowspan=0>',
    '<ol start=-9e99>',
    '<a href="x.htm">',
    '<img src=a.gif>',
    '<br>',
    '<hr>',
    '<meta charset=utf-8>',
  ],
  ...[
    '<!--',
    '-->',
    '<%',
    '%>',
    '<%= x %>',
    '${y}',
    '{VIPTITLE}',
    '<',
    '>',
    '"',
    '&',
    '&nbsp;',
    '&#0;',
    '\0',
    '\r\n',
    ' ',
    'ü',
    '😀',
  ],
  ...Array(15).fill('word'),
];
const page = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' });

export const TARGETS = {
  xml(seed) {
    const xml = pick(mutated, seed);
    assert.equal(disagreement(xml), undefined, JSON.stringify(xml));
  },
  /** Whatever it gives is one of the original's parts. */
  zip(seed) {
    const bytes = zip.slice(0, seed % 10 === 0 ? seed % zip.length : undefined);
    for (const [at, value] of pick(damage, seed)) bytes[at] = value;
    for (const data of unlessRefused(() => readZip(bytes))?.values() ?? []) assert.ok(contents.has(String(data)));
  },
  /** A page that is not edited keeps its bytes, or the user is warned. */
  page(seed) {
    const html = pick(page, seed).join('');
    const bytes = new TextEncoder().encode(html);
    const docx = unlessRefused(() => pageToDocx(bytes));
    if (!docx) return;
    const { content, remarks } = patchPage(bytes, docx);
    assert.ok(
      Buffer.from(content).equals(bytes) || remarks.some(({ code }) => code === 'proofFailed'),
      JSON.stringify(html),
    );
    assert.deepEqual(allChanges({ format: 'page', bytes }, { format: 'page', bytes }), []);
    checkContent({ format: 'page', bytes });
  },
};
