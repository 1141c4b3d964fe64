import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { loadTemplates } from '../../../editing/entry/server';
import { ChoiceField } from '../../ui/choice-fields';
import { ErrorBanner } from '../messages/error-banner';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';

interface Props {
  /** An OID, or '' for none. */
  value: string;
  onChange: (oid: string) => void;
  disabled?: boolean;
}

export function TemplateField(field: Props): ReactElement {
  const session = useSession();
  const templates = useQuery({
    queryKey: ['templates'],
    queryFn: () => loadTemplates(session),
    staleTime: 60_000,
    meta: { lasting: true },
  });
  const options = new Map([['', t('properties.noTemplate')], ...(templates.data ?? [])]);
  // The user may not be allowed to read the one that is set.
  if (!options.has(field.value)) options.set(field.value, `OID ${field.value}`);
  return (
    <>
      <ChoiceField {...field} label={t('properties.template')} options={[...options]} />
      {templates.isError && !field.disabled && (
        <ErrorBanner error={templates.error} onRetry={() => void templates.refetch()} />
      )}
    </>
  );
}
