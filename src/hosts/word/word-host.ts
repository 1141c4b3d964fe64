import { parseBinding } from '../../editing/document/binding';
import type { NamedFile, WordHost } from '../../editing/ports';
import type { Binding } from '../../editing/stored-formats';
import { encodeBase64 } from '../../xml/base64';
import { importOptions } from './import-options';
import { officeResult, supports } from './office-result';
import { readDocument } from './read-document';

const BINDING_SETTING = 'wcm.binding';
/** Overrules a binding that the file itself still carries. */
const DETACHED = 'detached';
const AUTO_OPEN_SETTING = 'Office.AutoShowTaskpaneWithDocument';

export function createWordHost(): WordHost {
  // Kept here too, so that it holds while the pane is open even if Word fails to save it.
  let stored = readSetting();
  const save = (binding: Binding | undefined): Promise<void> =>
    saveSetting((stored = binding ? JSON.stringify(binding) : DETACHED));
  return {
    canInsert: supports('WordApi', '1.5'),
    read: readDocument,
    replace,
    openCopy,
    readBinding: () => Promise.resolve(stored === DETACHED ? null : parseBinding(stored)),
    writeBinding: save,
    removeBinding: () => save(undefined),
  };
}

function readSetting(): string | undefined {
  const value: unknown = Office.context.document.settings.get(BINDING_SETTING);
  return typeof value === 'string' ? value : undefined;
}

async function saveSetting(value: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(BINDING_SETTING, value);
  settings.set(AUTO_OPEN_SETTING, value !== DETACHED);
  await officeResult((done) => settings.saveAsync(done));
  // Writes have failed in silence on the web, so it is read back where Word allows that.
  await officeResult<Office.Settings>((done) => settings.refreshAsync(done)).catch(() => undefined);
  if (readSetting() !== value) throw new Error('Word did not save the binding.');
}

/** Never clears first: if the insertion fails, the former text must still be there. */
function replace(docx: Uint8Array): Promise<void> {
  return Word.run(async (context) => {
    // With Track Changes on, the old text would stay as a deletion.
    context.document.changeTrackingMode = 'Off';
    const options = importOptions((version) => supports('WordApi', version));
    context.document.insertFileFromBase64(encodeBase64(docx), 'Replace', options);
    await context.sync();
  });
}

function openCopy({ bytes }: NamedFile): Promise<void> {
  return Word.run(async (context) => {
    context.application.createDocument(encodeBase64(bytes)).open();
    await context.sync();
  });
}
