import type { ReactNode } from 'react';
import { type PropertyChange, whyUnsaveable } from '../../../editing/entry/organise';
import { Banner } from '../../ui/banner';
import { describeError } from '../messages/describe-error';
import { Differences } from './differences';
import { t } from '../../i18n';
import { asDifferences } from './property-changes';
import { propertyLabel } from '../../state/property-draft';

/** The typed properties that a dialog's action saves too, or why it can't. */
export function PendingProperties({ changes }: { changes: PropertyChange[] }): ReactNode {
  const problem = whyUnsaveable(changes);
  if (problem) return <Banner intent="error">{describeError(problem).message}</Banner>;
  return (
    changes.length > 0 && (
      <Banner intent="info">
        {t('properties.pending', { list: changes.map(({ key }) => propertyLabel(key)).join(', ') })}
        <Differences differences={asDifferences(changes)} />
      </Banner>
    )
  );
}
