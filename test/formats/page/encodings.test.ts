import { patchText, textToDocx } from '../../../src/formats';
import { docx, textOf } from '../../support/docx';
import { edited } from '../../support/page-edits';

const [LATIN, UTF8, REFERENCE] = ['\xf6', '\xc3\xb6', '&#246;'];

test.each([
  ['', REFERENCE],
  ['<meta name=description content="the charset=utf-8 myth">', REFERENCE],
  ['<!-- <meta charset=utf-8> -->', REFERENCE],
  ['<meta charset=utf-8>', UTF8],
  ['<meta content="text/html; charset=ISO-8859-1" http-equiv=Content-Type>', LATIN],
  ['<?xml version="1.0" encoding="ISO-8859-1"?>', LATIN],
  ['<%@ page contentType="text/html;charset=UTF-8" %>', UTF8],
  ['<%@ page contentType="text/html;charset=UTF-8" pageEncoding="ISO-8859-1" %><meta charset=utf-8>', LATIN],
  ['<jsp:directive.page pageEncoding="UTF-8"/>', UTF8],
])('after %j an umlaut is written as %j', (head, written) => {
  const { content } = edited(`${head}<p>Q</p>`, (body) => body.retype('Q', 'ö'));
  expect(Buffer.from(content).toString('latin1')).toBe(`${head}<p>${written}</p>`);
});

test('one stray byte does not garble a UTF-8 text, and a document that shows it garbled changes nothing', () => {
  const original = Buffer.concat([Buffer.from('Grüße\n'), Buffer.from('K\xf6ln\n', 'latin1')]);
  expect(textOf(textToDocx(original))).toBe('Grüße\nKöln');
  expect(Buffer.from(patchText(original, docx('GrÃ¼ÃŸe', 'Köln')).content)).toEqual(original);
});
