import { utf8 } from '../support/page-edits';

const WORDS =
  'the editor writes plain prose about cargo bikes and their many uses in town while reviewers read along'.split(' ');

/** Paragraphs of 70 words, each with a bold phrase and a link, and a heading before every sixth. */
export function prosePage(kilobytes) {
  let html = '<html><body>';
  for (let index = 0; html.length < kilobytes * 1024 - 1000; index++) {
    const words = Array.from({ length: 70 }, (_, at) => WORDS[(index * 7 + at * at) % WORDS.length]).join(' ');
    if (index % 6 === 0) html += `<h2>Part ${index}</h2>\n`;
    html += `<p>${words} <b>number ${index}</b> and <a href="a${index % 50}.htm">more</a>.</p>\n`;
  }
  return utf8(html);
}
