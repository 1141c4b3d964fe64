import { WordDocument } from '../model/document';
import type { Node } from '../model/nodes';
import { paragraphsOf, textOf } from '../model/walk';
import { Package } from '../package/package';

const formulaText = ({ element }: Node): string => (element.name.startsWith('oMath') ? element.text() : '');

/** The body's words, with a line for each paragraph. Special hyphens split no word, as in the samples that bindings hold. */
export function docxText(bytes: Uint8Array): string {
  return paragraphsOf(new WordDocument(Package.open(bytes)).body)
    .map(
      (paragraph) =>
        `${textOf(paragraph, formulaText)
          .replace(/[\t\n]/g, ' ')
          .replace(/[\u00ad\u2011]/g, '')}\n`,
    )
    .join('');
}
