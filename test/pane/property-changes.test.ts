import i18next from 'i18next';
import { en } from '../../src/pane/i18n/en';
import { asDifferences } from '../../src/pane/parts/changes/property-changes';

beforeAll(() => i18next.init({ lng: 'en', resources: { en: { translation: en } }, showSupportNotice: false }));

const worded = (...changes) =>
  asDifferences(changes).map(({ label, stretches }) => [label, ...stretches.map(({ text }) => text)]);

test('a date is formatted, unless that would hide the difference', () => {
  const from = new Date(2027, 1, 1, 9).toISOString();
  const value = new Date(2027, 1, 1, 9, 0, 30).toISOString();
  const expiry = { key: 'expireDate', kind: 'date', from };
  expect(worded({ ...expiry, value: '' }, { ...expiry, value })).toEqual([
    ['Expiry date', expect.stringMatching(/^Feb 1, 2027, 9:00\sAM$/)],
    ['Expiry date', from, value],
  ]);
});

test('of access rights, only those that differ are told', () => {
  expect(worded({ key: 'ACL', kind: 'text', from: 'Staff\t+w\nWorld\t+rp', value: 'Staff\t+w\nWorld\t-rp' })).toEqual([
    ['Access rights', 'World is allowed “Read on the live site”', 'World is denied “Read on the live site”'],
  ]);
});

test('what could not be compared is named in one line', () => {
  const changes = ['ACL', 'reviewDate'].map((key) => ({ key, kind: 'text', from: '', value: '', uncompared: true }));
  expect(worded(...changes)).toEqual([['Access rights, Review date', expect.stringContaining('not be compared')]]);
});
