import type { Change } from '../../../editing/entry/check-in';
import type { RedlineTexts, Side } from '../../../editing/entry/history';
import { formatVersion } from '../../../wcm';
import { announcementText } from './announcement-text';
import { t } from '../../i18n';

const nameOf = (side: Side): string => (side === 'document' ? t('redline.document') : formatVersion(side));

function noteOf(change: Change): string {
  const { about, stretches } = change;
  if (about !== 'link' && about !== 'picture' && about !== 'style') return announcementText(change).join('\n').trim();
  const [same, removed, added] = ['same', 'removed', 'added'].map((wanted) =>
    stretches.flatMap((stretch) => (stretch.change === wanted ? stretch.text : [])).join(''),
  );
  return [
    t(`redline.changed.${about}`),
    same?.replace(/: $/, ''),
    removed && `${t('changes.before')}: ${removed}`,
    added && `${t('changes.after')}: ${added}`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function redlineTexts(
  title: string,
  before: Side,
  after: Side,
  leftOut: Change[],
): RedlineTexts & { fileName: string } {
  const names = { title, before: nameOf(before), after: nameOf(after) };
  return {
    fileName: t('redline.fileName', names),
    author: t('redline.author'),
    date: new Date(),
    title: t('redline.title', names),
    legend: [t('redline.legend'), ...(leftOut.length > 0 ? [t('redline.leftOut', { count: leftOut.length })] : [])],
    picture: t('about.picture'),
    parts: t('redline.parts', { returnObjects: true }),
    notes: leftOut.map((change) => ({
      text: (change.part ? `${t(`about.${change.part}`)}: ` : '') + noteOf(change),
      place: change.places?.[0],
    })),
  };
}
