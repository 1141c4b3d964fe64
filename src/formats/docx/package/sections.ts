import type { XmlElement } from '../../../xml/element';
import type { Package } from './package';

/** What a section says of its pages, in the schema's order. */
export const PAGE_SETUP = ['pgSz', 'pgMar', 'pgBorders', 'lnNumType', 'pgNumType', 'cols', 'vAlign', 'docGrid'];

export const isHeaderReference = ({ name }: XmlElement): boolean => /^(header|footer)Reference$/.test(name);

/** Without the former ones that a tracked change keeps. */
export function sectionsIn(root: XmlElement | undefined): XmlElement[] {
  const all = root?.descendants('sectPr') ?? [];
  const former = new Set(all.map((section) => section.element('sectPrChange')?.element('sectPr')));
  return all.filter((section) => !former.has(section));
}

export const sectionsOf = (docx: Package): XmlElement[] => sectionsIn(docx.xml(docx.main));
