import { parseXml } from '../../../xml/parse';
import { FormatError } from '../../format-error';
import { Package } from './package';

const FLAT_OPC = ['http://schemas.microsoft.com/office/2006/xmlPackage'];

/** Packs the single XML text that Word's `getOoxml` gives into a .docx. */
export function fromFlatOpc(xml: string): Uint8Array {
  const docx = new Package();
  for (const part of parseXml(xml).elements('part')) {
    const name = part.attribute('name', FLAT_OPC)?.slice(1);
    const content = part.element('xmlData')?.elements()[0]?.toXml() ?? part.element('binaryData')?.fromBase64();
    if (name === undefined || content === undefined)
      throw new FormatError('corrupt', 'A part of the export has no name or no content.');
    docx.set(name, content, part.attribute('contentType', FLAT_OPC));
  }
  return docx.toBytes();
}
