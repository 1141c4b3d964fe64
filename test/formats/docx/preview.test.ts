import { previewOfDocx } from '../../../src/formats/docx/preview/preview';
import { Parts, partsWith } from '../../support/docx';

test('SmartArt shows each text once', () => {
  const data = '<dataModel><pt><t><p><r><t>Plan</t></r></p></t></pt></dataModel>';
  const parts = partsWith('<w:p><w:r><w:drawing><relIds r:dm="data"/></w:drawing></w:r></w:p>');
  parts.add('word/document.xml', 'diagramData', 'word/data.xml', data, 'application/xml', 'data');
  const { bytes } = previewOfDocx(parts.bytes());
  expect(new Parts(bytes).text('word/document.xml').match(/Plan/g)).toEqual(['Plan']);
});
