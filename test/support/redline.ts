import { pairStories } from '../../src/formats/review/changes';
import { outlineOf } from '../../src/formats/review/read-outline';
import { unescapeXml } from '../../src/xml/escape';
import { Parts } from './docx';

export const TEXTS = {
  author: 'Comparison',
  date: new Date(2005, 2, 1),
  title: 'Changes',
  legend: ['It leaves out layout.'],
  picture: 'Picture',
  parts: { header: 'Headers', footer: 'Footers', note: 'Notes', comment: 'Comments', textBox: 'Text boxes' },
  notes: [],
};

export const page = (html) => ({ format: 'page' as const, bytes: new TextEncoder().encode(html) });

/** What rejecting and accepting should give, as `[text, isInCell]` for each paragraph. */
function paragraphsOfSides(before, after) {
  const stories = pairStories(outlineOf(before), outlineOf(after));
  const parts = [...new Set(stories.map(([{ part }]) => part))];
  const shown = ({ text, picture }) => {
    const name = picture?.alt?.trim() ? picture.alt : picture?.address?.slice(0, 100);
    return picture ? `[Picture${name ? `: ${name}` : ''}]` : text;
  };
  return [0, 1].map((side) =>
    parts
      .flatMap((part) => stories.filter(([story]) => story.part === part))
      .flatMap((pair) => pair[side].passages)
      .map(({ label, pieces, cell }) => [(label ? `${label}\t` : '') + pieces.map(shown).join(''), Boolean(cell)]),
  );
}

const textIn = (xml) =>
  [...xml.matchAll(/<w:(tab|br)\/>|<w:(?:t|delText) [^>]*>([^<]*)/g)]
    .map(([, empty, text]) => (empty ? { tab: '\t', br: '\n' }[empty] : unescapeXml(text)))
    .join('');

/**
 * Accepts or rejects all changes as the standard describes it. LibreOffice has empty paragraphs of its own, which
 * `asLibreOffice` adds: where all paragraphs before a table go, in the columns that a row skips, and above a table
 * that opens a file with comments.
 */
export function paragraphsAfter(decision: 'Accept' | 'Reject', redline: Uint8Array, asLibreOffice = false) {
  const gone = decision === 'Accept' ? 'del' : 'ins';
  const goes = (xml, properties) => new RegExp(`<w:${properties}>(<w:gridBefore[^>]*>)?<w:${gone} [^>]*/>`).test(xml);
  const flow = (xml, isInCell) => {
    const [found, paragraphs] = [[], xml.match(/<w:p>.*?<\/w:p>/gs) ?? []];
    let text = '';
    for (const paragraph of paragraphs) {
      text += textIn(paragraph.replace(new RegExp(`<w:${gone} [^>]*[^/]>.*?</w:${gone}>`, 'gs'), ''));
      if (goes(paragraph, 'rPr')) continue;
      found.push([text, isInCell]);
      text = '';
    }
    const isEmptied = paragraphs.length > 0 && found.length === 0;
    return text || (isEmptied && (isInCell || asLibreOffice)) ? [...found, [text, isInCell]] : found;
  };
  const rows = (xml) =>
    xml
      .split('</w:tr>')
      .filter((row) => !goes(row, 'trPr'))
      .flatMap((row) => [
        ...Array(asLibreOffice ? Number(/gridBefore w:val="(\d+)/.exec(row)?.[1] ?? 0) : 0).fill(['', true]),
        ...row.split('</w:tc>').flatMap((cell) => flow(cell, true)),
      ]);
  const body = new Parts(redline).text('word/document.xml');
  const hasLead = asLibreOffice && body.includes('<w:body><w:tbl>') && body.includes('<w:commentReference');
  return (hasLead ? `<w:p></w:p>${body}` : body)
    .split(/<\/?w:tbl>/)
    .flatMap((xml, at) => (at % 2 ? rows(xml) : flow(xml, false)));
}

/** A document ends with a paragraph, so a side that has none after the redline's last table keeps an empty one. */
export function expectBothSides(redline, before, after) {
  const hasTable = new Parts(redline).text('word/document.xml').includes('<w:tbl>');
  for (const [side, wanted] of paragraphsOfSides(before, after).entries()) {
    const found = paragraphsAfter(side === 0 ? 'Reject' : 'Accept', redline);
    const isClosed = found.length === wanted.length + 1 && (hasTable || wanted.length === 0);
    expect(found).toEqual(isClosed ? [...wanted, ['', false]] : wanted);
  }
}

const table = (...rows) =>
  `<table>${rows.map((row) => `<tr><td>${row.split('|').join('</td><td>')}</td></tr>`).join('')}</table>`;

/** Pages before and after an edit that is hard to track. */
export const EDITS = {
  'a word': ['<p>It costs 80 euros.</p>', '<p>It costs 90 euros.</p>'],
  'a paragraph at the end': ['<p>One</p>', '<p>One</p><h2>Two</h2><p>Three</p>'],
  'a paragraph at the start': ['<p>One</p>', '<h1>Zero</h1><p>One</p>'],
  'words at the end and a paragraph after them': [
    '<p>Red and green</p><p>Stays</p><p>End</p>',
    '<p>Red and green too</p><p>New</p><p>Stays</p><p>End</p>',
  ],
  'words on both sides of a paragraph end': [
    '<p>Red and green</p><p>and blue</p>',
    '<p>Red and green too</p><p>Pink and blue</p>',
  ],
  'a split': ['<p>Red and green and blue</p>', '<p>Red and green</p><p>and blue</p>'],
  'a move': ['<p>One</p><p>Two</p><p>Three</p>', '<p>Two</p><p>Three</p><p>One</p>'],
  everything: ['', '<p>One</p><p>Two</p>'],
  'a list item': ['<ol><li>Oil<li>Ride</ol>', '<ol><li>Clean<li>Oil<li>Ride</ol>'],
  'a link': ['<p>See <a href="https://a.example/">this</a></p>', '<p>See <a href="https://b.example/">this</a></p>'],
  emphasis: ['<p>Do <b>not</b> use 10<sup>3</sup></p>', '<h2>Do <span hidden>not</span> use 103</h2>'],
  'a cross in another cell': [table('Dish|Nuts|None', 'Cake|X|'), table('Dish|Nuts|None', 'Cake||X')],
  'a row': [table('a|b', 'e|f'), table('a|b', 'c|', 'e|f')],
  'an empty row': [table('a|b', 'e|f'), table('a|b', '|', 'e|f')],
  'a column': [table('a|b', 'c|d'), table('a|x|b', 'c|y|d')],
  'a paragraph at the end of a cell': [table('<p>a</p>|b'), table('<p>a</p><p>more</p>|b')],
  'a paragraph before a table': [`<p>One</p>${table('a')}`, `<p>One</p><p>Two</p>${table('a')}`],
  'the only paragraph before a table': [table('a'), `<p>One</p>${table('a')}`],
  'a paragraph between tables': [table('a') + table('b'), `${table('a')}<p>One</p>${table('b')}`],
  'a table': ['<p>One</p><p>Two</p>', `<p>One</p>${table('a|b', '|d')}<p>Two</p>`],
  'a table with its heading': ['<p>One</p><p>Two</p>', `<p>One</p><h2>Prices</h2>${table('a|b')}<p>Two</p>`],
  'a table in place of text': ['<p>One</p><p>Two</p><p>End</p>', `${table('One|Two')}<p>End</p>`],
  'a nested table': [table(`a|${table('b|c')}|d`), table(`a|${table('b|x', 'y|z')}|d`)],
};
