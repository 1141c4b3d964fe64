import { relativeAddress } from '../../../src/editing/server/addresses';
import { spellingsOf } from '../../../src/editing/server/spellings';

test.each([
  ['a/b/page.html', 'a/b/other.html', 'other.html'],
  ['a/b/page.html', 'a/c/d/other.html', '../c/d/other.html'],
  ['a/index.html', 'index.html', '../index.html'],
  ['a/page.html', 'a/', './'],
  ['page.html', 'x:y.html', './x:y.html'],
  ['page.html', 'größe 1.html', 'gr%C3%B6%C3%9Fe%201.html'],
])('from %s to %s', (from, to, expected) => {
  expect(relativeAddress(`https://site.example/${from}`, `https://site.example/${to}`)).toBe(expected);
});

const FORMS = ['größe', 'gro\u0308ße', 'groesse', 'grösse'];
test.each(FORMS)('%s finds every spelling', (typed) =>
  expect(spellingsOf(typed)).toEqual(expect.arrayContaining(FORMS)),
);
