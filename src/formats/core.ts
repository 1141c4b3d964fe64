export * from './docx/documents';
export { fromFlatOpc } from './docx/flat-opc';
export { requireFileType } from './file-kind';
export { hashOf } from './hash';
export { docxText } from './docx/words';
export { isSigned, suffixForDownload, suffixOf } from './file-suffix';
export { changeOfText, foundIn, sampleOf } from './likeness';
