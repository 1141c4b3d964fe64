import { styleXml } from '../docx/package/build';
import type { Shape, Variant } from './model';

const MONOSPACE =
  '<w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/><w:sz w:val="20"/></w:rPr>';

const title = (size: number): string =>
  `<w:pPr><w:keepNext/><w:spacing w:before="200" w:after="100"/></w:pPr><w:rPr><w:color w:val="1F3864"/><w:sz w:val="${size}"/></w:rPr>`;

/** None is bold: LibreOffice would drop the bold that a text has of its own. */
const VARIANT_STYLES: Record<Variant, { name: string; next?: string; properties: string }> = {
  term: {
    name: 'Definition Term',
    next: 'Definition',
    properties: '<w:pPr><w:keepNext/><w:spacing w:after="40"/></w:pPr><w:rPr><w:color w:val="1F3864"/></w:rPr>',
  },
  definition: { name: 'Definition', properties: '<w:pPr><w:ind w:left="567"/></w:pPr>' },
  title: { name: 'Page Title', next: 'Normal', properties: title(34) },
  subtitle: { name: 'Page Subtitle', next: 'Normal', properties: title(27) },
  spacer: {
    name: 'Page Spacer',
    next: 'Normal',
    properties: '<w:pPr><w:spacing w:after="0"/></w:pPr><w:rPr><w:sz w:val="4"/></w:rPr>',
  },
  regionMark: {
    name: 'Page Region',
    next: 'Normal',
    properties:
      '<w:pPr><w:keepNext/><w:pBdr><w:top w:val="dotted" w:sz="4" w:space="2" w:color="A6A6A6"/></w:pBdr><w:spacing w:before="160" w:after="60"/></w:pPr>' +
      '<w:rPr><w:noProof/><w:color w:val="6B6B6B"/><w:sz w:val="16"/></w:rPr>',
  },
};

const idOf = (name: string): string => name.replaceAll(' ', '');
const characterStyle = (name: string, properties: string): string =>
  styleXml('character', idOf(name), name, `<w:rPr>${properties}</w:rPr>`);

/** The styles of a document that is made from a page or a text. */
export const STYLES = [
  styleXml(
    'paragraph',
    'Quote',
    'Quote',
    '<w:pPr><w:pBdr><w:left w:val="single" w:sz="18" w:space="8" w:color="BFBFBF"/></w:pBdr><w:ind w:left="567"/></w:pPr>',
  ),
  styleXml('paragraph', 'HTMLPreformatted', 'HTML Preformatted', `<w:pPr><w:spacing w:after="0"/></w:pPr>${MONOSPACE}`),
  styleXml('paragraph', 'TableHeading', 'Table Heading', '<w:rPr><w:b/></w:rPr>'),
  ...Object.values(VARIANT_STYLES).map(({ name, next, properties }) =>
    styleXml('paragraph', idOf(name), name, properties, next),
  ),
  styleXml('character', 'HTMLCode', 'HTML Code', MONOSPACE),
  characterStyle('Hyperlink', '<w:color w:val="0563C1"/><w:u w:val="single"/>'),
  characterStyle(
    'Page Part',
    '<w:noProof/><w:color w:val="595959"/><w:shd w:val="clear" w:color="auto" w:fill="E7E6E6"/>',
  ),
  characterStyle('Page Part Spacer', '<w:noProof/><w:color w:val="BFBFBF"/><w:sz w:val="2"/>'),
  characterStyle(
    'Page Part Hidden',
    '<w:color w:val="6B6B6B"/><w:bdr w:val="dotted" w:sz="4" w:space="0" w:color="A6A6A6"/>',
  ),
].join('');

export function styleIdOf({ style, variant, isTableHeading }: Shape): string | undefined {
  if (style === 'quote') return 'Quote';
  if (style === 'pre') return 'HTMLPreformatted';
  if (style !== 'p') return `Heading${style.slice(1)}`;
  return isTableHeading ? 'TableHeading' : variant && idOf(VARIANT_STYLES[variant].name);
}

const VARIANTS = new Map(
  Object.entries(VARIANT_STYLES).map(([variant, { name }]) => [name.toLowerCase(), variant as Variant]),
);

/** By a style's name in lower case. */
export function variantNamed(name: string): Variant | undefined {
  return VARIANTS.get(name);
}
