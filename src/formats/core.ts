export * from './docx/documents';
export { fromFlatOpc } from './docx/package/flat-opc';
export { requireFileType } from './file-kind';
export { hashOf } from './hash';
export { docxText } from './docx/views/text';
export { isSigned, suffixForDownload, suffixOf } from './file-suffix';
export { changeOfText, foundIn, sampleOf } from './likeness';
