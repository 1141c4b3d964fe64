import { expect, test } from '@playwright/test';
import { decodeXML } from 'entities';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Parts } from '../support/docx';
import { startPreviews } from '../support/previews';
import { SHARED, sharedFile } from '../support/shared';

const FILES = ['documents', 'documents-poi', 'documents-pairs'].flatMap((folder) =>
  readdirSync(join(SHARED, folder))
    .filter((name) => /\.do[ct]x$/.test(name))
    .map((name) => `${folder}/${name}`),
);

const MARKS = [
  [/<c:chart /, /Chart/],
  [/<dgm:relIds /, /SmartArt/],
  [/<w:txbxContent/, /Text box/],
  [/<o:OLEObject /, /Embedded object/],
  [/<w:textInput/, /Form field/],
  [/<w:checkBox>/, /[☐☒]/],
  [/<w:altChunk /, /Inserted file/],
];

const squeezed = (text) => text.replace(/\s/g, '').toLowerCase();

test('all of a public file’s text is in its preview, nothing is cut off, and what is not drawn is marked', async ({
  page,
}) => {
  test.setTimeout(300_000);
  const show = await startPreviews(page);
  const faults = [];
  for (const path of FILES) {
    const parts = new Parts(sharedFile(path));
    // Read without the product's code.
    const xml = parts
      .names(/^word\/(document|header|footer|footnotes|endnotes|comments|diagrams\/data)\d*\.xml$/)
      .map(parts.text)
      .join('')
      .replace(/<mc:Fallback>.*?<\/mc:Fallback>/gs, '');
    const body = (await show('docx', sharedFile(path))).locator('body');
    const { text, cutOff, pictures } = await body.evaluate((root: HTMLElement) => ({
      text: root.innerText,
      pictures: [...root.querySelectorAll('img')].map((img) => img.naturalWidth),
      cutOff: [...root.querySelectorAll('span, img')].filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const scroller = element.closest('.wide') ?? document.documentElement;
        const end = scroller.getBoundingClientRect().left + scroller.scrollWidth;
        return width > 0 && element.textContent.trim() && (left < 0 || right > end + 1);
      }).length,
    }));
    const shown = squeezed(text);
    for (const [, words] of xml.matchAll(/<(?:[wam]:t|w:delText)(?: [^>]*)?>([^<]+)/g))
      if (!shown.includes(squeezed(decodeXML(words)))) faults.push(`${path} lacks “${words}”`);
    for (const [thing, mark] of MARKS) if (thing.test(xml) && !mark.test(text)) faults.push(`${path} lacks ${mark}`);
    if (/<pic:pic|<v:imagedata/.test(xml) && pictures.length === 0 && !/not shown/.test(text))
      faults.push(`${path} lacks a picture`);
    if (pictures.includes(0)) faults.push(`${path} has a broken picture`);
    if (cutOff > 0) faults.push(`${path} is cut off`);
  }
  expect(FILES.length).toBeGreaterThan(100);
  expect(faults).toEqual([]);
});
