import { xmlTag } from '../../../xml/element';
import { hashOf } from '../../hash';
import { RELATIONSHIP } from './namespaces';
import type { Package } from './package';

export const BINDING_NAMESPACE = 'urn:wcm-word-addin:binding';

export interface CustomXmlItem {
  name: string;
  /** Stays the same when Word renumbers the parts. */
  id: string;
  isBinding: boolean;
  /** Word's list of sources, whose id changes at each save. */
  isBibliography: boolean;
  content: Uint8Array | string;
  properties: Uint8Array | string | undefined;
}

export function customXmlItems(docx: Package): CustomXmlItem[] {
  return docx.related(docx.main, 'customXml').map((name) => {
    const [propertiesName = ''] = docx.related(name, 'customXmlProps');
    const content = docx.parts.get(name) ?? '';
    const itemId = Object.entries(docx.xml(propertiesName)?.attributes ?? {}).find(([key]) =>
      key.endsWith('itemID'),
    )?.[1];
    return {
      name,
      id: itemId?.toUpperCase() ?? hashOf(content),
      isBinding: docx.xml(name)?.ns === BINDING_NAMESPACE,
      isBibliography: docx.xml(name)?.ns.endsWith('/bibliography') ?? false,
      content,
      properties: docx.parts.get(propertiesName),
    };
  });
}

/** By their keys among the details, and without our own. */
export function itemsIn(docx: Package): Map<string, CustomXmlItem> {
  const items = customXmlItems(docx).filter((item) => !item.isBinding);
  const lists = items.filter((item) => item.isBibliography);
  return new Map(
    items.map((item) => [
      item.isBibliography ? `xml:bibliography${lists.indexOf(item) || ''}` : `xml:${item.id}`,
      item,
    ]),
  );
}

export function removeCustomXml(docx: Package, { name }: CustomXmlItem): void {
  for (const properties of docx.related(name, 'customXmlProps')) docx.detach(name, properties);
  docx.detach(docx.main, name);
}

export function addCustomXml(
  docx: Package,
  { content, properties }: Pick<CustomXmlItem, 'content' | 'properties'>,
): void {
  const name = docx.freeName('customXml/item#.xml');
  docx.attach(docx.main, `${RELATIONSHIP}/customXml`, name, content, 'application/xml');
  if (!properties) return;
  const type = 'application/vnd.openxmlformats-officedocument.customXmlProperties+xml';
  docx.attach(name, `${RELATIONSHIP}/customXmlProps`, docx.freeName('customXml/itemProps#.xml'), properties, type);
}

export function itemProperties(itemId: string): string {
  return xmlTag('ds:datastoreItem', {
    'ds:itemID': itemId,
    'xmlns:ds': 'http://schemas.openxmlformats.org/officeDocument/2006/customXml',
  });
}
