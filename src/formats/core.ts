import type { PageAddresses } from './page/page-addresses';

export * from './docx/documents';
export { fromFlatOpc } from './docx/package/flat-opc';
export { previewOfDocx } from './docx/preview/preview';
export { requireFileType } from './file-kind';
export { hashOf } from './hash';
export { docxText, firstHeading } from './docx/views/text';
export { isSigned, suffixForDownload, suffixOf } from './file-suffix';
export { changeOfText, foundIn, keepsWords, sampleOf } from './likeness';

/** Loads the HTML tokenizer only when it meets a page. */
export async function addressesInPage(bytes: Uint8Array): Promise<PageAddresses> {
  return (await import(/* webpackChunkName: "converters" */ './page/page-addresses')).addressesInPage(bytes);
}
