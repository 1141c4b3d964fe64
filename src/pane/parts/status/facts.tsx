import { makeStyles, tokens } from '@fluentui/react-components';
import { Fragment, type ReactElement } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { Disclosure } from '../../ui/disclosure';
import { Stack } from '../../ui/layout';
import { pathTo, useTopics } from '../../state/queries/topics';
import { formatDate, t } from '../../i18n';

const useStyles = makeStyles({
  facts: {
    display: 'grid',
    gridTemplateColumns: 'max-content minmax(0, 1fr)',
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  name: { color: tokens.colorNeutralForeground3 },
  value: { margin: 0 },
});

/** Names and values side by side. One without a value is left out. */
export function FactList({ facts }: { facts: [string, string | undefined][] }): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.facts}>
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <Fragment key={name}>
            <dt className={styles.name}>{name}</dt>
            <dd className={styles.value}>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}

export function ObjectFacts({ object }: { object: ObjectSummary }): ReactElement {
  const path = pathTo(useTopics().data, object.topic);
  const who = object.holder === 'me' ? t('object.you') : object.modifiedBy;
  return (
    <Stack tight>
      <FactList
        facts={[
          [t('object.place'), path.map(({ title }) => title).join(' › ')],
          [t('object.version'), object.version],
          [
            t(object.holder ? 'object.holder' : 'object.changed'),
            t('common.byAndWhen', { who, when: formatDate(object.modifiedDate) }),
          ],
          [t('object.created'), [object.createdBy, formatDate(object.createdDate)].filter(Boolean).join(', ')],
        ]}
      />
      <Disclosure summary={t('object.details')}>
        <FactList
          facts={[
            [t('object.type'), object.type.description ?? object.type.name],
            [t('object.oid'), object.oid],
          ]}
        />
      </Disclosure>
    </Stack>
  );
}
