export { blankDocx, compareDocx, inspectDocx, withBinding, withOriginalDetails } from './docx/documents';
export { fromFlatOpc } from './docx/flat-opc';
export { requireFileType } from './file-kind';
export { hashOf } from './hash';
export { pageToDocx, patchPage, pictureAddresses } from './page/pages';
export { compareContent } from './prose/compare';
export { patchText, textToDocx } from './text/plain-text';
