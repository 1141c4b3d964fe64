import { xmlTag } from '../../../xml/element';
import { DRAWING, RELATIONSHIP, WORD, WORD_CONTENT_TYPE } from './namespaces';
import { Package } from './package';

export const MAIN_PART = 'word/document.xml';

export function styleXml(
  type: 'paragraph' | 'character' | 'table',
  id: string,
  name: string,
  properties: string,
  nextStyle?: string,
): string {
  const basis = type === 'paragraph' && id !== 'Normal' ? '<w:basedOn w:val="Normal"/>' : '';
  const next = nextStyle ? `<w:next w:val="${nextStyle}"/>` : '';
  const attributes = { 'w:type': type, 'w:default': id === 'Normal' ? 1 : undefined, 'w:styleId': id };
  return xmlTag(
    'w:style',
    attributes,
    `${xmlTag('w:name', { 'w:val': name })}${basis}${next}<w:qFormat/>${properties}`,
  );
}

const BASIC_STYLES = [
  '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/><w:sz w:val="22"/></w:rPr></w:rPrDefault>',
  '<w:pPrDefault><w:pPr><w:spacing w:after="140"/></w:pPr></w:pPrDefault></w:docDefaults>',
  styleXml('paragraph', 'Normal', 'Normal', ''),
  ...[36, 30, 26, 24, 22, 20].map((size, level) =>
    styleXml(
      'paragraph',
      `Heading${level + 1}`,
      `heading ${level + 1}`,
      `<w:pPr><w:keepNext/><w:spacing w:before="240" w:after="100"/><w:outlineLvl w:val="${level}"/></w:pPr><w:rPr><w:b/><w:sz w:val="${size}"/></w:rPr>`,
      'Normal',
    ),
  ),
].join('');

const A4 =
  '<w:sectPr><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1417" w:right="1417" w:bottom="1134" w:left="1417" w:header="708" w:footer="708" w:gutter="0"/></w:sectPr>';

// Without this, Word opens the file in compatibility mode.
const SETTINGS =
  '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';

export function attachWordPart(docx: Package, kind: string, innerXml: string): void {
  docx.attach(
    MAIN_PART,
    `${RELATIONSHIP}/${kind}`,
    `word/${kind}.xml`,
    xmlTag(`w:${kind}`, { 'xmlns:w': WORD }, innerXml),
    `${WORD_CONTENT_TYPE}.${kind}+xml`,
  );
}

/** Completes a package around the XML of its body. */
export function buildDocx(bodyXml: string, docx = new Package(), moreStyles = ''): Uint8Array {
  const namespaces = {
    'xmlns:w': WORD,
    'xmlns:r': RELATIONSHIP,
    'xmlns:a': `${DRAWING}/main`,
    'xmlns:wp': `${DRAWING}/wordprocessingDrawing`,
    'xmlns:pic': `${DRAWING}/picture`,
  };
  const document = xmlTag('w:document', namespaces, `<w:body>${bodyXml || '<w:p/>'}${A4}</w:body>`);
  docx.attach('', `${RELATIONSHIP}/officeDocument`, MAIN_PART, document, `${WORD_CONTENT_TYPE}.document.main+xml`);
  attachWordPart(docx, 'styles', BASIC_STYLES + moreStyles);
  attachWordPart(docx, 'settings', SETTINGS);
  return docx.toBytes();
}
