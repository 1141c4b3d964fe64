import { outcomeFor } from '../../../src/formats/docx/restore/rules';

const plain = { sinceInsertion: 'same', isMissing: false, inOriginal: true, isFormers: false, kind: 'other' };
const flags = { isPersonal: false, isInspected: false, savedByOtherApp: false, isRewritten: false };
const [changed, unknown, missing] = [{ sinceInsertion: 'changed' }, { sinceInsertion: 'unknown' }, { isMissing: true }];
const inspected = { isInspected: true, isPersonal: true };
const otherApp = { savedByOtherApp: true };

// prettier-ignore
test.each([
  ['inserted', 'changed or added by the editor', changed, 'export edit'],
  ['inserted', 'removed by the editor', { ...changed, ...missing }, 'export edit'],
  ['inserted', 'lost by Word', missing, 'original'],
  ['inserted', 'altered by Word', { isFormers: true }, 'original'],
  ['inserted', 'only the former document’s', { isFormers: true, inOriginal: false }, 'original'],
  ['inserted', 'a restriction that the export lacks', { ...changed, ...missing, kind: 'restriction' }, 'original'],
  ['inserted', 'noise that Word dropped later', { ...changed, ...missing, kind: 'noise' }, 'original'],
  ['inserted', 'out of the Inspector’s reach', { ...inspected, ...missing }, 'neither lacks'],
  ['inserted', 'the same, with an old baseline', { ...inspected, ...unknown }, 'neither lacks'],
  ['inserted', 'personal noise, inspected', { ...inspected, kind: 'noise' }, 'neither'],
  ['inserted', 'personal noise that the Inspector removed', { ...inspected, ...changed, ...missing, kind: 'noise' }, 'export'],
  ['inserted', 'impersonal, inspected', { isInspected: true, ...missing }, 'original'],
  ['inserted', 'people who no longer comment', { kind: 'stale', ...missing }, 'neither'],
  ['inserted', 'people whom Word has listed anew', { kind: 'stale', ...changed }, 'export'],
  ['inserted', 'a changed part that both had', { ...changed, kind: 'foreignPart', isFormers: true }, 'original unclear'],
  ['inserted', 'a changed part of the former document', { ...changed, kind: 'foreignPart', isFormers: true, inOriginal: false }, 'export former'],
  ['inserted', 'present, with an old baseline', unknown, 'original unclear'],
  ['inserted', 'noise, with an old baseline', { ...unknown, kind: 'noise' }, 'original'],
  ['inserted', 'a switch that is off, with an old baseline', { ...unknown, ...missing, kind: 'switch' }, 'original unclear'],
  ['body', 'missing', missing, 'original'],
  ['body', 'different', changed, 'original unclear'],
  ['body', 'different noise', { ...changed, kind: 'noise' }, 'original'],
  ['window', 'different', {}, 'export edit'],
  ['window', 'missing', missing, 'export lacks'],
  ['window', 'a switch that is off', { ...missing, kind: 'switch' }, 'export edit'],
  ['window', 'missing noise', { ...missing, kind: 'noise' }, 'export'],
  ['window', 'a missing restriction', { ...missing, kind: 'restriction' }, 'original putBack'],
  ['window', 'rewritten by another program', { ...otherApp, isRewritten: true }, 'original'],
  ['window', 'dropped by another program', { ...otherApp, ...missing }, 'original putBack'],
  ['window', 'noise dropped by another program', { ...otherApp, ...missing, kind: 'noise' }, 'original'],
  ['window', 'people who no longer comment', { ...otherApp, ...missing, kind: 'stale' }, 'export'],
  ['window', 'personal, dropped by another program', { ...otherApp, ...missing, isPersonal: true }, 'export lacks'],
  ['file', 'a missing restriction', { ...missing, kind: 'restriction' }, 'export lacks'],
  ['file', 'rewritten by another program', { ...otherApp, isRewritten: true }, 'export edit'],
  ['file', 'dropped by another program', { ...otherApp, ...missing }, 'export lacks'],
])('%s, %s', (route, _, facts, expected) => {
  const { store, note = '' } = outcomeFor({ ...plain, ...flags, route, ...facts });
  expect(`${store} ${note}`.trim()).toBe(expected);
});
