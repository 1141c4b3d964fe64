import type { XmlElement } from '../../../xml/element';
import { Package } from '../package/package';

function textIn(element: XmlElement): string {
  if (element.name === 't') return element.text();
  if (/^(tab|br|cr)$/.test(element.name)) return ' ';
  if (/^(Fallback|pPr|rPr|moveFrom)$/.test(element.name)) return '';
  return element.elements().map(textIn).join('') + (element.name === 'p' ? '\n' : '');
}

/** The body's text, with a line for each paragraph. */
export function docxText(bytes: Uint8Array): string {
  const docx = Package.open(bytes);
  const root = docx.xml(docx.main);
  return root ? textIn(root) : '';
}
