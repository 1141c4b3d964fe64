import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { FakeWord } from './fake-word';

const OFFICE_JS = join(__dirname, '../../node_modules/@microsoft/office-js/dist');
const CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';

// The npm build of office.js is older than WordApi 1.5. A test raises a paragraph's event on the window.
const INSERT_FILE = `;Word.Document.prototype.insertFileFromBase64 = function (...args) {
  return OfficeExtension.BatchApiHelper.createMethodObject(Word.SectionCollection, this, 'InsertFileFromBase64', 0, args, true, false, null, 0);
};
Word.Document.prototype.save = function (...args) {
  OfficeExtension.BatchApiHelper.invokeMethod(this, 'Save', 0, args, 0, 0);
};
for (const name of ['Added', 'Changed', 'Deleted'])
  Word.Document.prototype['onParagraph' + name] = { add: (handler) => addEventListener('paragraph' + name, handler) };`;

// That build reaches Mac and the web by other channels, so only the platform that it reports is theirs.
const PLATFORMS = { Windows: 'PC', Mac: 'Mac', web: 'OfficeOnline' };
const reportPlatform = (word: FakeWord) =>
  `;OfficeExt.HostName.Host.prototype.getPlatform = () => '${PLATFORMS[word.platform]}';`;

const [INSTANTIATE, LOAD, METHOD, SET] = [1, 2, 3, 4];

function valueOf(word: FakeWord, action) {
  if (action.ActionType === LOAD) return { Text: '', ChangeTrackingMode: word.tracksChanges ? 'TrackAll' : 'Off' };
  return action.Name === 'GetOoxml' ? word.ooxml() : {};
}

async function runBatch(word: FakeWord, { Actions, ObjectPaths }) {
  const Results = [];
  const done = new Set();
  const assigned = (name) => Actions.find((action) => action.Name === name)?.ArgumentInfo.Arguments[0];
  for (const [ActionIndex, action] of Actions.entries()) {
    const path = ObjectPaths[action.ObjectPathId];
    const file = () => Buffer.from(path.ArgumentInfo.Arguments[0], 'base64');
    try {
      if (/AppRuntime/.test(action.Name) && word.manifest === 'classic') throw new Error('It needs a shared runtime.');
      if (/^(SetAppRuntime|Enabled$)/.test(action.Name))
        word.shellCalls.push(
          [action.Name, ...(path.ArgumentInfo?.Arguments ?? []), ...action.ArgumentInfo.Arguments].join(' '),
        );
      if (action.ActionType === SET && action.Name === 'ChangeTrackingMode')
        word.tracksChanges = action.ArgumentInfo.Arguments[0] !== 'Off';
      if (action.ActionType === INSTANTIATE && path.Name === 'InsertFileFromBase64' && !done.has(path)) {
        if (Number(word.apiVersion) < 1.5 || word.tracksChanges)
          throw new Error('This insertion would not replace the document.');
        done.add(path);
        await word.insert(file(), path.ArgumentInfo.Arguments[2] ?? {});
      }
      if (action.Name === 'Hyperlink') word.addLink(path.ArgumentInfo.Arguments[0], assigned('Hyperlink'));
      if (action.Name === 'Clear') word.clear(path.Name.replace('Get', '').toLowerCase());
      if (action.Name === 'AltTextTitle')
        word.addPicture(file(), assigned('AltTextDescription'), assigned('AltTextTitle'));
      if (action.ActionType === METHOD && action.Name === 'Open') word.openWindow(file());
      if (action.ActionType === METHOD && action.Name === 'Save') word.saves.push(action.ArgumentInfo.Arguments);
    } catch (error) {
      return { Results, Error: { Code: 'GeneralException', Message: error.message, ActionIndex } };
    }
    if (action.ActionType !== SET) Results.push({ ActionId: action.Id, Value: valueOf(word, action) });
  }
  return { Results };
}

/** Serves the real office.js in place of Microsoft's CDN, with `word` behind it. */
export async function routeOffice(page: Page, word: FakeWord) {
  let file;
  const answers = {
    open() {
      if (!word.givesFile || word.openHandles >= 2) throw new Error('No file');
      word.openHandles++;
      file = Buffer.from(word.export());
      return JSON.stringify([1, file.length]);
    },
    slice([offset, length]) {
      word.slicesServed++;
      if (word.misbehaviours.has('slice never answers')) return new Promise(() => {});
      const isLast = offset + length >= file.length;
      if (isLast && word.misbehaviours.has('slice fails')) throw new Error('No slice');
      return file.subarray(offset, isLast && word.misbehaviours.has('export is short') ? -10 : offset + length);
    },
    address: () => word.url,
    close: () => String(--word.openHandles),
    settings: (settings) => word.saveSettings(settings),
    findXml: (namespace) => JSON.stringify(word.customXml(namespace)),
    deleteXml: (name) => word.deleteCustomXml(name),
    batch: async (request) => JSON.stringify(await runBatch(word, JSON.parse(request))),
  };
  await page.route('**/fake-word/*', async (route) => {
    try {
      return route.fulfill({
        body: (await answers[route.request().url().split('/').pop()](route.request().postDataJSON())) ?? '',
      });
    } catch {
      return route.fulfill({ status: 500 });
    }
  });
  await page.route(/^https:/, (route) => {
    const name = route.request().url().replace(CDN, '');
    if (!existsSync(join(OFFICE_JS, name))) return route.abort();
    const { settings, apiVersion, language, sets, url, readOnly } = word;
    const state = JSON.stringify({ settings, apiVersion, language, sets, url, readOnly });
    const before =
      name === 'office.js'
        ? `window.fakeWordState = ${state};${readFileSync(join(__dirname, 'word-bridge.js'), 'utf8')}`
        : '';
    const body = `${before}\n${readFileSync(join(OFFICE_JS, name), 'utf8')}\n${name.startsWith('word-') ? INSERT_FILE + reportPlatform(word) : ''}`;
    return route.fulfill({ contentType: 'text/javascript; charset=utf-8', body });
  });
}
