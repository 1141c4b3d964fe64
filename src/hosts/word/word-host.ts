import { type Binding, parseBinding } from '../../editing/binding';
import type { NamedFile, WordHost } from '../../editing/host';
import { encodeBase64 } from '../../xml/base64';
import { officeResult, supports } from './office-result';
import { readDocument } from './read-document';

const BINDING_SETTING = 'wcm.binding';
const AUTO_OPEN_SETTING = 'Office.AutoShowTaskpaneWithDocument';

export function createWordHost(): WordHost {
  return {
    canInsert: supports('WordApi', '1.5'),
    read: readDocument,
    replace,
    openCopy,
    readBinding: () =>
      Promise.resolve(
        parseBinding((Office.context.document.settings.get(BINDING_SETTING) as string | null) ?? undefined),
      ),
    writeBinding: saveBinding,
    removeBinding: () => saveBinding(undefined),
  };
}

async function saveBinding(binding: Binding | undefined): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(BINDING_SETTING, binding ? JSON.stringify(binding) : '');
  settings.set(AUTO_OPEN_SETTING, binding !== undefined);
  await officeResult((done) => {
    settings.saveAsync(done);
  });
}

/** Never clears first: if the insertion fails, the former text must still be there. */
function replace(docx: Uint8Array): Promise<void> {
  return Word.run(async (context) => {
    // With Track Changes on, the old text would stay as a deletion.
    context.document.changeTrackingMode = 'Off';
    // The options have no stated defaults, and an older Word refuses the newer ones.
    context.document.insertFileFromBase64(encodeBase64(docx), 'Replace', {
      importTheme: true,
      importStyles: true,
      importParagraphSpacing: true,
      importPageColor: true,
      importChangeTrackingMode: true,
      ...(supports('WordApi', '1.6') && { importCustomProperties: true, importCustomXmlParts: true }),
      ...(supports('WordApi', '1.7') && { importDifferentOddEvenPages: true }),
    });
    await context.sync();
  });
}

function openCopy({ bytes }: NamedFile): Promise<void> {
  return Word.run(async (context) => {
    context.application.createDocument(encodeBase64(bytes)).open();
    await context.sync();
  });
}
