import { Badge, type BadgeProps, makeStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import type { State } from '../../../wcm';
import { t } from '../../i18n';

const COLOURS: Record<State, BadgeProps['color']> = {
  edited: 'informative',
  checked_out: 'brand',
  submitted: 'warning',
  rejected: 'danger',
  released: 'success',
  pending_release: 'success',
  deleted: 'danger',
};

const useStyles = makeStyles({ badge: { flexShrink: 0, whiteSpace: 'nowrap', color: 'inherit' } });

export function StateBadge({
  object: { state, stateLabel },
}: {
  object: Pick<ObjectSummary, 'state' | 'stateLabel'>;
}): ReactElement {
  return (
    <Badge
      className={useStyles().badge}
      appearance="tint"
      shape="rounded"
      color={state ? COLOURS[state] : 'informative'}
    >
      {state ? t(`states.${state}`) : stateLabel}
    </Badge>
  );
}
