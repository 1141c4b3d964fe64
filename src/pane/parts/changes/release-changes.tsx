import type { ReactElement } from 'react';
import type { ChangesSince } from '../../../editing/entry/history';
import type { PlannedRelease } from '../../../editing/entry/review';
import { formatOfType, type ObjectSummary } from '../../../editing/entry/server';
import { parseVersion } from '../../../wcm';
import { Empty, Row, Section, SectionHeading } from '../../ui/layout';
import { ContentChangesView } from './content-changes';
import { RedlineButton } from './redline-button';
import { t } from '../../i18n';
import { asDifferences } from './property-changes';

type Props = ChangesSince & {
  object: ObjectSummary;
  heading: 'title' | 'sinceUpcoming' | 'sinceRejection';
  withRedline?: boolean;
};

export function Comparison({ baseline, properties, heading, withRedline, ...content }: Props): ReactElement {
  const { object, changes } = content;
  const version = baseline.label;
  const current =
    withRedline && changes.length > 0 && formatOfType(object.type) !== 'file' && parseVersion(object.version);
  return (
    <Section heading={t(`sinceLive.${heading}`, { version })}>
      <ContentChangesView
        {...content}
        ahead={asDifferences(properties ?? [])}
        same={properties && t('sinceLive.none', { version })}
      />
      {!properties && <Empty>{t('sinceLive.propertiesUnknown', { version })}</Empty>}
      {current && (
        <Row>
          <RedlineButton object={object} before={baseline.version} after={current} />
        </Row>
      )}
    </Section>
  );
}

/** What a release changes for visitors. */
export function ReleaseChanges({
  object,
  publication: { live, isOffline },
  comparisons,
  withRedline,
}: PlannedRelease & { withRedline?: boolean }): ReactElement {
  return (
    <>
      {!live && <SectionHeading>{t(isOffline ? 'sinceLive.backOnline' : 'sinceLive.new')}</SectionHeading>}
      {comparisons.map((comparison) => (
        <Comparison
          key={comparison.baseline.label}
          {...comparison}
          object={object}
          withRedline={withRedline}
          heading={comparison.baseline === live ? 'title' : 'sinceUpcoming'}
        />
      ))}
    </>
  );
}
