import type { XmlElement } from '../../../../xml/element';
import { describe, layered } from '../../model/formatting';

const LETTER = {
  'pgSz.w': '12240',
  'pgSz.h': '15840',
  'pgMar.top': '1440',
  'pgMar.bottom': '1440',
  'pgMar.left': '1440',
  'pgMar.right': '1440',
};
/** Programs differ in how they measure the same paper, so it is compared in millimetres. */
const TWIPS_PER_MM = 56.7;

/** `stories` are the kinds of header and footer that the section has. */
export function describeSection(
  section: XmlElement | undefined,
  stories: string[],
  ignored: RegExp | undefined,
): string {
  const properties: Record<string, string> = { ...LETTER, ...layered([section]), 'pgSz.code': '' };
  for (const key of ['pgSz.w', 'pgSz.h']) properties[key] = String(Math.round(Number(properties[key]) / TWIPS_PER_MM));
  for (const story of ['header', 'footer'])
    if (!stories.some((kind) => kind.startsWith(story))) properties[`pgMar.${story}`] = '';
  const oneColumn = (properties['cols.num'] ?? '1') === '1' ? /^cols/ : undefined;
  const noGrid = (properties['docGrid.type'] ?? 'default') === 'default' ? /^docGrid/ : undefined;
  return `section ${describe(properties, oneColumn, noGrid, ignored)}`;
}
