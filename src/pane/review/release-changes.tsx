import type { ReactElement } from 'react';
import type { ChangesSince } from '../../editing/history';
import type { PlannedRelease } from '../../editing/review/release-plan';
import { Differences } from '../common/differences';
import { Empty, Section, SectionHeading } from '../common/layout';
import { t } from '../i18n';
import { asDifferences } from '../properties/property-changes';

function Comparison({ baseline, changes, properties, isLive }: ChangesSince & { isLive: boolean }): ReactElement {
  const all = [...asDifferences(properties ?? []), ...changes];
  const version = baseline.label;
  return (
    <Section heading={t(isLive ? 'sinceLive.title' : 'sinceLive.sinceUpcoming', { version })}>
      {all.length > 0 && <Differences differences={all} />}
      {!properties && <Empty>{t('sinceLive.propertiesUnknown', { version })}</Empty>}
      {properties && all.length === 0 && <Empty>{t('sinceLive.none', { version })}</Empty>}
    </Section>
  );
}

/** What a release changes for visitors. */
export function ReleaseChanges({ publication: { live, isOffline }, comparisons }: PlannedRelease): ReactElement {
  return (
    <>
      {!live && <SectionHeading>{t(isOffline ? 'sinceLive.backOnline' : 'sinceLive.new')}</SectionHeading>}
      {comparisons.map((comparison) => (
        <Comparison key={comparison.baseline.label} {...comparison} isLive={comparison.baseline === live} />
      ))}
    </>
  );
}
