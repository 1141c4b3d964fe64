import { allChanges, inspectDocx, pageToDocx, patchPage, textOfContent } from '../../src/formats';
import * as tags from '../../src/formats/page/markup/tags';
import { forgetReadings, memoizeByBytes, rememberReadings } from '../../src/formats/memoize';
import * as lifting from '../../src/xml/lift-tags';
import { Body, utf8 } from '../support/page-edits';

jest.mock('../../src/formats/page/markup/tags', () => {
  const real = jest.requireActual('../../src/formats/page/markup/tags');
  return { ...real, readTags: jest.fn(real.readTags) };
});
jest.mock('../../src/xml/lift-tags', () => {
  const real = jest.requireActual('../../src/xml/lift-tags');
  return { ...real, liftTags: jest.fn(real.liftTags) };
});

beforeEach(rememberReadings);
afterEach(forgetReadings);

const readings = (room, ...calls) => {
  const read = jest.fn((bytes, more = '') => `${bytes.join('')}${more}`);
  const once = memoizeByBytes(room, read);
  for (const [digits, more] of calls) expect(once(Uint8Array.from(digits), more)).toBe(digits + (more ?? ''));
  return read.mock.calls.length;
};

test('equal bytes are read once, and one other byte or argument anew', () => {
  expect(readings(9, ['123'], ['123'], ['124'], ['123'], ['123', 'x'])).toBe(3);
});

test('what was used longest ago makes room, and what is too large is not kept', () => {
  expect(readings(4, ['11'], ['22'], ['11'], ['33'], ['11'])).toBe(3);
  expect(readings(4, ['11'], ['22'], ['11'], ['33'], ['22'])).toBe(4);
  expect(readings(4, ['12345'], ['12345'])).toBe(2);
});

test('nothing is remembered unless that was asked for', () => {
  forgetReadings();
  expect(readings(9, ['1'], ['1'])).toBe(2);
});

test('from check-out to check-in, each page and each document is read once', () => {
  const page = () => utf8('<h1>Prices</h1><p>One word</p>');
  const body = new Body(pageToDocx(page()));
  body.retype('One', 'Another');
  for (const look of ['preview', 'send']) {
    inspectDocx(body.bytes());
    const { content } = patchPage(page(), body.bytes());
    expect([look, allChanges({ format: 'page', bytes: page() }, { format: 'page', bytes: content }).length]).toEqual([
      look,
      1,
    ]);
    expect(textOfContent({ format: 'page', bytes: content })).toBe('Prices\nAnother word');
  }
  expect(tags.readTags.mock.calls.map(([html]) => /(\w+) word/.exec(html)[1])).toEqual(['One', 'Another']);
  expect(lifting.liftTags.mock.calls.filter(([xml]) => xml.includes('Another word'))).toHaveLength(1);
});
