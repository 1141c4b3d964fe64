import type { Detail } from '../../../review/outline';
import { layered, type Properties } from '../../model/formatting';
import type { Cell, Run } from '../../model/nodes';

/** In half points. */
const LARGEST_UNREADABLE = 4;

export function hasShading(properties: Properties): boolean {
  const { shd = 'clear', 'shd.fill': fill = 'auto', highlight = 'none' } = properties;
  return !/^(clear|none)$/.test(shd) || !/^(auto|ffffff)$/.test(fill) || !/^(none|white)$/.test(highlight);
}

export function isShadedCell({ table, styles, direct }: Cell): boolean {
  const ofStyles = styles.flatMap((style) => [style.element('tblPr'), style.element('tcPr')]);
  return hasShading(layered([...ofStyles, table.direct, direct]));
}

/** Tiny, or white on white. `isOnShading` tells of what lies behind the run, and is slow. */
export function isUnreadable({ properties }: Run, isOnShading: () => boolean): boolean {
  if (Number(properties.sz) <= LARGEST_UNREADABLE) return true;
  return properties.color === 'ffffff' && !hasShading(properties) && !isOnShading();
}

/** An unreadable run's colour and size are shown as its being hidden. */
export function shownAsHidden(detail: Detail): Detail {
  return /^<(color|sz|szCs) /.test(detail.key) ? { ...detail, shownAs: 'hidden' } : detail;
}
