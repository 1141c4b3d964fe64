import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { viewableOf } from '../../src/editing/server/viewable';
import * as formats from '../../src/formats';

const TYPES = {
  docx: {
    name: 'DOCX',
    defaultSuffix: 'docx',
    mimeType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  },
  page: { name: 'HTML', defaultSuffix: 'html', mimeType: 'text/html' },
};

/** The pane's preview by itself, without a server. Gives a function that shows a content, and gives its frame. */
export async function startPreviews(page, language = 'en') {
  const contents = `export * from './parts/preview/safe-page'; export * from './i18n';`;
  const stdin = { contents, resolveDir: join(__dirname, '../../src/pane') };
  const [bundle] = buildSync({ stdin, bundle: true, write: false, globalName: 'previews' }).outputFiles;
  await page.setContent('<body style="margin:0">');
  await page.addScriptTag({ content: bundle.text });
  await page.evaluate((tag) => window['previews'].chooseLanguage(tag), language);
  return async (format, bytes) => {
    const context = { formats, website: { rootOid: '1' } };
    const viewable = await viewableOf(context as never, { object: { oid: '2', type: TYPES[format] }, bytes } as never);
    const sent = { ...viewable, pictures: [], bytes: Buffer.from(viewable['bytes'] ?? []).toString('base64') };
    await page.evaluate(async (content) => {
      content.bytes = Uint8Array.from(atob(content.bytes), (character) => character.charCodeAt(0));
      const srcdoc = await window['previews'].safePage(content);
      const frame = Object.assign(document.createElement('iframe'), { sandbox: '', srcdoc });
      frame.style.cssText = 'width:100vw;height:99vh;border:0';
      await new Promise((onload) => document.body.replaceChildren(Object.assign(frame, { onload })));
    }, sent);
    return page.frameLocator('iframe');
  };
}
