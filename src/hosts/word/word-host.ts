import { parseBinding } from '../../editing/document/binding';
import type { NamedFile, WordHost } from '../../editing/ports';
import type { Binding } from '../../editing/stored-formats';
import { BINDING_NAMESPACE } from '../../formats/docx/package/custom-xml';
import { encodeBase64 } from '../../xml/base64';
import { access, address } from './address';
import { createAutoOpen } from './auto-open';
import { onEdit } from './edit-events';
import { officeResult, supports } from './office-result';
import { readDocument } from './read-document';
import { replaceDocument } from './replace-document';
import { selection } from './selection';
import { inTime, WHOLE_FILE_LIMIT_MS } from './time-limit';

const BINDING_SETTING = 'wcm.binding';
const TRIAL_SETTING = 'wcm.trial';
/** Overrules a binding that the file itself still carries. */
const DETACHED = 'detached';
/** Deleting the embedded binding is only a precaution, so nobody waits long for it. */
const DELETE_WAIT_MS = 2000;

export function createWordHost(): WordHost {
  // Kept here too, so that it holds while the pane is open even if Word fails to save it.
  let stored = readSetting();
  const setAutoOpen = createAutoOpen();
  const save = async (binding: Binding | undefined): Promise<void> => {
    stored = binding ? JSON.stringify(binding) : DETACHED;
    setAutoOpen(binding?.checkedOut === true);
    await saveSetting(stored);
  };
  return {
    canInsert: supports('WordApi', '1.5'),
    isOnWeb: Office.context.platform === Office.PlatformType.OfficeOnline,
    read: readDocument,
    access,
    address,
    save: saveDocument,
    onEdit,
    trySettings,
    selection,
    replace: replaceDocument,
    clear: () => inTime(clearDocument()),
    openCopy: (file) => inTime(openCopy(file), WHOLE_FILE_LIMIT_MS),
    readBinding: () => Promise.resolve(stored === DETACHED ? null : parseBinding(stored)),
    writeBinding: save,
    async removeBinding() {
      await Promise.all([save(undefined), inTime(deleteEmbeddedBinding(), DELETE_WAIT_MS).catch(() => undefined)]);
    },
  };
}

function readSetting(): string | undefined {
  const value: unknown = Office.context.document.settings.get(BINDING_SETTING);
  return typeof value === 'string' ? value : undefined;
}

async function saveSetting(value: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(BINDING_SETTING, value);
  await saveAndReadBack(BINDING_SETTING, value);
}

async function saveAndReadBack(name: string, value: string): Promise<void> {
  const { settings } = Office.context.document;
  await officeResult((done) => settings.saveAsync(done));
  // Writes have failed in silence on the web, so it is read back where Word allows that.
  await officeResult<Office.Settings>((done) => settings.refreshAsync(done)).catch(() => undefined);
  if (Office.context.document.settings.get(name) !== value) throw new Error('Word did not save the binding.');
}

async function trySettings(): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(TRIAL_SETTING, TRIAL_SETTING);
  try {
    await saveAndReadBack(TRIAL_SETTING, TRIAL_SETTING);
  } finally {
    settings.remove(TRIAL_SETTING);
    await officeResult((done) => settings.saveAsync(done));
  }
}

/** It would come back to life if the settings got lost. */
async function deleteEmbeddedBinding(): Promise<void> {
  const parts = await officeResult<Office.CustomXmlPart[]>((done) =>
    Office.context.document.customXmlParts.getByNamespaceAsync(BINDING_NAMESPACE, done),
  );
  await Promise.all(parts.map((part) => officeResult((done) => part.deleteAsync(done))));
}

function clearDocument(): Promise<void> {
  return Word.run(async (context) => {
    context.document.body.clear();
    const section = context.document.sections.getFirst();
    section.getHeader('Primary').clear();
    section.getFooter('Primary').clear();
    await context.sync();
  });
}

function openCopy({ bytes }: NamedFile): Promise<void> {
  return Word.run(async (context) => {
    context.application.createDocument(encodeBase64(bytes)).open();
    await context.sync();
  });
}

/** Word asks for a place if the document has none. Before WordApi 1.5 it takes no name. */
async function saveDocument(name: string): Promise<void> {
  const behaviour = (await address()) ? 'Save' : 'Prompt';
  await Word.run(async (context) => {
    if (supports('WordApi', '1.5')) context.document.save(behaviour, name);
    else context.document.save();
    await context.sync();
  });
}
