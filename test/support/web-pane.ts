import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FakeWord } from './fake-word';
import { routeOffice } from './office-routes';
import { Pane } from './pane';

// Routes answer these addresses. None is contacted.
const EDITOR = 'https://word-edit.officeapps.live.com';
const ALLOW = 'allow="local-network-access *; loopback-network *"';
const SANDBOX = 'sandbox="allow-scripts allow-forms allow-same-origin allow-popups allow-downloads"';

/** The pane in Word on the web: a frame in the editor's frame in a site's page, on office.js's code for the web. */
export class WebPane extends Pane {
  site = 'https://company.sharepoint.com';

  get frame() {
    return this.page.frames().find((frame) => frame.url().includes('taskpane.html'));
  }

  async inWord(word = new FakeWord()) {
    const { page, site } = this;
    this.word = Object.assign(word, { platform: 'web', url: `${site}/Documents/Document.docx` });
    await page.unrouteAll();
    await routeOffice(page, word);
    // Without the bridge for Windows.
    await page.route('**/hosted/office.js', (route) =>
      route.fulfill({ path: join(__dirname, '../../node_modules/@microsoft/office-js/dist/office.js') }),
    );
    const serve = (address, body) =>
      page.route(address, (route) =>
        route.fulfill({ contentType: 'text/html', body: `<!doctype html><body style="margin:0">${body}` }),
      );
    const { settings, apiVersion, language, url } = word;
    const state = JSON.stringify({ base: this.url, settings, apiVersion, language, url });
    const name = JSON.stringify({
      baseFrameName: 'pane',
      hostInfo: `Word|Web|16.00|${language}|id|||16`,
      xdmInfo: `conversation|pane|${EDITOR}`,
      serializerVersion: 1,
    });
    await serve(
      `${site}/doc`,
      `<iframe src="${EDITOR}/edit" ${ALLOW} style="border:0;width:100vw;height:99vh"></iframe>`,
    );
    await serve(
      `${EDITOR}/edit`,
      `<script>window.fakeWordState = ${state};${readFileSync(join(__dirname, 'web-bridge.js'), 'utf8')}</script>
      <iframe name='${name}' src="${this.url}taskpane.html?et=" ${ALLOW} ${SANDBOX} style="border:0;width:330px;height:96vh"></iframe>`,
    );
    await page.goto(`${site}/doc`);
    this.view = page.frameLocator('iframe').frameLocator('iframe');
    return word;
  }
}
