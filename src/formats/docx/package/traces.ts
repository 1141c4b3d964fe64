import { type XmlElement, xmlTag } from '../../../xml/element';
import { escapeXml } from '../../../xml/escape';
import { addCustomXml, BINDING_NAMESPACE, customXmlItems, itemProperties, removeCustomXml } from './custom-xml';
import { RELATIONSHIP_NAMESPACES } from './namespaces';
import type { Package } from './package';

const BINDING_ITEM_ID = '{7C1D52B6-4E0A-4B57-9A3F-2D6E8C41F0B9}';

function extensionsIn(docx: Package): XmlElement[] {
  return docx
    .related('', 'webextensiontaskpanes')
    .flatMap((panes) => docx.related(panes, 'webextension'))
    .flatMap((extension) => docx.xml(extension) ?? []);
}

/** The pane's setting, where Word has saved it into the file. */
function savedSetting(docx: Package): string | undefined {
  const value = extensionsIn(docx)
    .flatMap((extension) => extension.descendants('property'))
    .find(({ attributes }) => attributes.name === 'wcm.binding')?.attributes.value;
  try {
    // office.js stores each setting as JSON.
    return value?.startsWith('"') ? (JSON.parse(value) as string) : value;
  } catch {
    return undefined;
  }
}

/** The setting overrules the mark that the file was handed out with, as it does in Word. */
export function embeddedBinding(docx: Package): string | undefined {
  return savedSetting(docx) ?? docx.xml(customXmlItems(docx).find((item) => item.isBinding)?.name)?.text();
}

/** A custom XML part is the one store that can be filled before Word opens the file. */
export function embedBinding(docx: Package, binding: string): void {
  addCustomXml(docx, {
    content: xmlTag('binding', { xmlns: BINDING_NAMESPACE }, escapeXml(binding)),
    properties: itemProperties(BINDING_ITEM_ID),
  });
}

/** The ids of the add-ins whose panes a file has. */
export function panesIn(docx: Package): (string | undefined)[] {
  return extensionsIn(docx).map((extension) => extension.element('reference')?.attributes.id);
}

/**
 * Removes our binding and our task pane, and leaves those of other add-ins. Tells whether there were any.
 * Our id differs by deployment, so our pane is known by its settings. Word's export may lack those, so a pane without
 * any counts as ours too, unless it is among `others`.
 */
export function removeTraces(docx: Package, others = panesIn(docx)): boolean {
  const bindings = customXmlItems(docx).filter((item) => item.isBinding);
  for (const item of bindings) removeCustomXml(docx, item);
  const removedPanes = docx.related('', 'webextensiontaskpanes').map((name) => removeOurPane(docx, name, others));
  return bindings.length > 0 || removedPanes.includes(true);
}

function isOurs(extension: XmlElement | undefined, others: (string | undefined)[]): boolean {
  const names = extension?.descendants('property').map(({ attributes }) => attributes.name ?? '') ?? [];
  const isBare = names.length === 0 && extension?.descendants('binding').length === 0;
  return (
    names.some((name) => name.startsWith('wcm.')) ||
    (isBare && !others.includes(extension.element('reference')?.attributes.id))
  );
}

function removeOurPane(docx: Package, panesName: string, otherAddIns: (string | undefined)[]): boolean {
  const panes = docx.xml(panesName);
  const ours = docx.relationships(panesName).filter(({ target }) => isOurs(docx.xml(target), otherAddIns));
  if (!panes || ours.length === 0) return false;
  for (const { target } of ours) docx.detach(panesName, target);
  const others = panes
    .elements()
    .filter(
      (pane) =>
        !ours.some(({ id }) => pane.element('webextensionref')?.attribute('id', RELATIONSHIP_NAMESPACES) === id),
    );
  if (others.length > 0) docx.set(panesName, panes.toXml(others));
  else docx.detach('', panesName);
  return true;
}
