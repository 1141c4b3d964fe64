// Apart from the core, so that a pane loads the HTML tokenizer only when it meets a page.
export { pageToDocx, patchPage, pictureAddresses } from './page/pages';
export { compareContent, compareSource, textOfContent } from './prose/compare';
export { patchText, textToDocx } from './text/plain-text';
export { updatedReferences, withReferences } from './page/references';
