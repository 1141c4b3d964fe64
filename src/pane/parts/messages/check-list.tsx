import { Text } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { Flaw } from '../../../editing/entry/review';
import type { ObjectSummary } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { CheckField } from '../../ui/choice-fields';
import { Quiet, Stack } from '../../ui/layout';
import { t } from '../../i18n';

const MAX_SHOWN = 30;

export const titlesOf = (objects: ObjectSummary[]): string => objects.map(({ title }) => title).join(', ');

/** `title` is for a list that covers several objects. */
export function FlawList({ flaws, title }: { flaws: Flaw[]; title?: string }): ReactNode {
  if (flaws.length === 0) return undefined;
  return (
    <Banner intent="warning">
      <Text weight="semibold">{[t('checks.title'), title].filter(Boolean).join(': ')}</Text>
      {flaws.slice(0, MAX_SHOWN).map(({ kind, place, address }, index) => (
        <Stack key={index} tight>
          <Text>{t(`checks.${kind}`, { address })}</Text>
          {place && <Quiet>{t('checks.at', { place })}</Quiet>}
        </Stack>
      ))}
      {flaws.length > MAX_SHOWN && <Text>{t('checks.more', { count: flaws.length - MAX_SHOWN })}</Text>}
    </Banner>
  );
}

export const maySubmit = ({ actions }: ObjectSummary): boolean => actions.includes('submit');

interface Props {
  objects: ObjectSummary[];
  along: boolean;
  onChange: (along: boolean) => void;
}

export function UnsubmittedLinks({ objects, along, onChange }: Props): ReactNode {
  const offered = objects.filter(maySubmit);
  return (
    objects.length > 0 && (
      <Banner intent="warning">
        <Text>{t('warnings.linksToUnsubmitted', { list: titlesOf(objects) })}</Text>
        {offered.length > 0 && (
          <CheckField label={t('checks.along', { list: titlesOf(offered) })} checked={along} onChange={onChange} />
        )}
      </Banner>
    )
  );
}
