// Apart from the core, so that a pane loads the HTML tokenizer only when it meets a page.
export { pageToDocx, patchPage, pictureAddresses } from './page/pages';
export { habitsDocx, habitsIn, lossesOfSample, referencesIn, sampleDocx, samplePicture } from './docx/sample';
export { toWordLink } from './page/markup/links';
export { compareContent, compareSource, sourceOf, textOfContent } from './prose/compare';
export { allChanges } from './review/changes';
export { anchorsIn, checkContent, leadsToAnchor } from './review/checks';
export { redlineOf } from './review/redline';
export { patchText, textToDocx } from './text/plain-text';
export { updatedReferences, withReferences } from './page/references';
