import { checkContent } from '../../../src/formats';
import { partsWith } from '../../support/docx';

const isEmpty = (format, bytes) => checkContent({ format, bytes }).flaws.some(({ kind }) => kind === 'noContent');
const HEAD = '<%@ page language="java" %><html><head><title>T</title><script src="a.js"></script></head>';

test.each([
  ['<form><input name="q"></form>', false],
  ['<video src="a.mp4"></video>', false],
  ['<iframe src="a.html"></iframe>', false],
  ['<svg><circle r="1"/></svg>', false],
  ['<%= news() %>', false],
  ['<jsp:include page="a.jsp"/>', false],
  ['<!--#include virtual="a.html" -->', false],
  ['<div><p>&nbsp;<br></p><!-- later --><%-- later --%></div>', true],
])('a page with only %s: empty is %s', (body, expected) => {
  expect(isEmpty('page', new TextEncoder().encode(`${HEAD}<body>${body}</body></html>`))).toBe(expected);
});

test.each([
  ['<w:p><w:r><w:drawing><a:graphic><a:chart r:id="c"/></a:graphic></w:drawing></w:r></w:p>', false],
  ['<w:p><w:r><w:object/></w:r></w:p>', false],
  ['<w:altChunk r:id="c"/>', false],
  ['<w:p><w:bookmarkStart w:id="1" w:name="a"/><w:r><w:br w:type="page"/></w:r></w:p>', true],
])('a Word file with only %s: empty is %s', (body, expected) => {
  expect(isEmpty('docx', partsWith(body).bytes())).toBe(expected);
});
