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

/** The words of the first title or heading that has any. */
export function firstHeading(bytes: Uint8Array): string | undefined {
  return paragraphsOf(new WordDocument(Package.open(bytes)).body)
    .filter(({ heading, styleName }) => heading !== undefined || styleName === 'title')
    .map((paragraph) =>
      textOf(paragraph)
        .replace(/\u00ad/g, '')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .find(Boolean);
}
