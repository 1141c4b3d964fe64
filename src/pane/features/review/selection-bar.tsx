import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { STAGING_ACTIONS, type StagingAction } from '../../../editing/entry/review';
import { CheckField } from '../../ui/choice-fields';
import { DESTRUCTIVE } from '../../ui/destructive';
import { Quiet, Row, Stack } from '../../ui/layout';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import StagingDialog from './staging-dialog';

const useStyles = makeStyles({
  bar: {
    padding: `0 ${tokens.spacingHorizontalS} 0 0`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  actions: { padding: `0 0 ${tokens.spacingVerticalS} ${tokens.spacingHorizontalS}`, ':empty': { display: 'none' } },
});

interface Props {
  chosen: ObjectSummary[];
  /** The objects on the list's current page. */
  shown: ObjectSummary[];
  onChange: (chosen: ObjectSummary[] | undefined) => void;
}

export default function SelectionBar({ chosen, shown, onChange }: Props): ReactElement {
  const styles = useStyles();
  const { offers } = useSession();
  const { busy } = useOperation();
  const [action, setAction] = useState<StagingAction>();
  const isIn = (list: ObjectSummary[], { oid }: ObjectSummary): boolean => list.some((other) => other.oid === oid);
  const elsewhere = chosen.filter((object) => !isIn(shown, object));
  const possible = STAGING_ACTIONS.filter(
    (name) => offers(name) && chosen.some(({ actions }) => actions.includes(name)),
  );
  return (
    <Stack tight className={styles.bar}>
      <Row spread>
        <CheckField
          label={t('review.all')}
          checked={shown.length > 0 && shown.every((object) => isIn(chosen, object))}
          onChange={(all) => onChange(all ? [...elsewhere, ...shown] : elsewhere)}
        />
        <Quiet>{t('review.selected', { count: chosen.length })}</Quiet>
      </Row>
      <Row className={styles.actions}>
        {possible.map((name, index) => (
          <Button
            key={name}
            size="small"
            appearance={index === 0 && name !== 'delete' && name !== 'destroy' ? 'primary' : 'secondary'}
            style={name === 'destroy' && !busy ? DESTRUCTIVE : undefined}
            disabledFocusable={busy}
            onClick={() => setAction(name)}
          >
            {t(`actions.${name}`)}
          </Button>
        ))}
      </Row>
      {action && (
        <StagingDialog
          action={action}
          objects={chosen}
          onDone={() => onChange(undefined)}
          onClose={() => setAction(undefined)}
        />
      )}
    </Stack>
  );
}
