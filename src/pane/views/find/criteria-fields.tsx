import { Button, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { STATES } from '../../../wcm';
import { ChoiceField } from '../../ui/choice-fields';
import { TextField } from '../../parts/forms/text-fields';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { type Criteria, NO_CRITERIA, SORTS } from '../../../editing/entry/server';

const useStyles = makeStyles({
  grid: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: tokens.spacingHorizontalS,
    alignItems: 'end',
  },
  reset: { gridColumn: '1 / -1', justifySelf: 'start' },
});

export default function CriteriaFields({
  criteria,
  onChange,
}: {
  criteria: Criteria;
  onChange: (criteria: Criteria) => void;
}): ReactElement {
  const styles = useStyles();
  const { types, offers } = useSession();
  const any = ['', t('find.any')] as const;
  const field = <K extends keyof Criteria>(key: K): { value: Criteria[K]; onChange: (value: Criteria[K]) => void } => ({
    value: criteria[key],
    onChange: (value) => onChange({ ...criteria, [key]: value }),
  });
  return (
    <div role="group" aria-label={t('find.filters')} className={styles.grid}>
      <ChoiceField
        {...field('type')}
        label={t('object.type')}
        options={[any, ...types.map(({ name, description }) => [name, description ?? name] as const)]}
      />
      <ChoiceField
        {...field('state')}
        label={t('find.state')}
        options={[any, ...STATES.map((state) => [state, t(`states.${state}`)] as const)]}
      />
      {offers('DateValue') && <TextField {...field('from')} type="date" label={t('find.from')} />}
      {offers('DateValue') && <TextField {...field('until')} type="date" label={t('find.until')} />}
      <TextField {...field('author')} label={t('find.author')} placeholder={t('session.userName')} />
      <ChoiceField
        {...field('sort')}
        label={t('find.sort')}
        options={(Object.keys(SORTS) as Criteria['sort'][]).map((sort) => [sort, t(`find.sorts.${sort}`)])}
      />
      <Button className={styles.reset} size="small" onClick={() => onChange({ ...NO_CRITERIA, text: criteria.text })}>
        {t('find.reset')}
      </Button>
    </div>
  );
}
