import type { Change } from '../../../editing/entry/check-in';
import { t } from '../../i18n';

/** Their parts' names in the file would add nothing. */
const SELF_EXPLAINING: Change['kind'][] = ['restriction', 'macros', 'variables', 'buildingBlocks'];

/** What differs and where, naming at most `limit` things and places. */
export function announcementText(change: Change, limit = Infinity): [what: string, where: string] {
  const { kind = 'other', names = [], places = [], words = [], how, isInHead } = change;
  const firstFew = (items: string[]): string =>
    [
      ...items.slice(0, limit),
      ...(items.length > limit ? [t('about.more', { count: items.length - limit })] : []),
    ].join(', ');
  const named = names.length > 0 && !SELF_EXPLAINING.includes(kind) ? ` (${firstFew(names)})` : '';
  const quoted = places.map((place, at) =>
    t(words[at] ? 'about.wordsIn' : 'about.quoted', { place, words: words[at] }),
  );
  const at = quoted.length > 0 ? t('about.at', { places: firstFew(quoted) }) : '';
  return [t(`about.${how ?? 'unshown'}`, { what: t(`unshown.${kind}`) + named }), isInHead ? t('about.inHead') : at];
}
