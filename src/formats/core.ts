export * from './docx/documents';
export { fromFlatOpc } from './docx/flat-opc';
export { requireFileType } from './file-kind';
export { hashOf } from './hash';
