import { docxText, foundIn, hashOf, inspectDocx } from '../../src/formats';
import { Package } from '../../src/formats/docx/package/package';
import { firstDetailHashes, THIRD_DETAILS } from '../../src/formats/docx/views/details';
// Written by the code of commit 4a38753: the fingerprint, a hash of the detail hashes, and the start of the sample.
import released from '../samples/bindings-1/hashes-of-public-files.json';
import { sharedFile } from '../support/shared';

test.each(Object.entries(released))('what a released binding holds of %s is still recognised', (name, held) => {
  const [fingerprint, details, pairs] = held.split(' ');
  const sample = pairs.split(',').filter(Boolean).map(Number);
  const bytes = sharedFile(name);
  const facts = inspectDocx(bytes);
  expect(facts.releasedFingerprint.slice(0, 16)).toBe(fingerprint);
  const hasSources = 'xml:bibliography' in facts.details;
  expect(facts.fingerprint === facts.releasedFingerprint).toBe(!hasSources);
  const asReleased = { ...facts.details, ...firstDetailHashes(Package.open(bytes), true), version: '2' };
  const known = Object.entries(asReleased).filter(([key]) => !THIRD_DETAILS.test(key));
  expect(hashOf(JSON.stringify(known.sort())).slice(0, 16)).toBe(details);
  expect(foundIn(docxText(bytes), sample).length).toBeGreaterThanOrEqual(sample.length / 2);
});
