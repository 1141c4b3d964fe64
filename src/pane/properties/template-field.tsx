import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { filters, sortBy } from '../../wcm';
import { ChoiceField } from '../common/choice-fields';
import { ErrorBanner } from '../common/error-banner';
import { t } from '../i18n';
import { type Session, useSession } from '../session/session';

const MAX_TEMPLATES = 2000;

/** Each OID with its title. Namesakes get their OID as well. */
async function loadTemplates({ wcm, types, website }: Session): Promise<[string, string][]> {
  const conditions = types.filter((type) => type.template).map(({ name }) => filters.equal('objectType', name));
  if (conditions.length === 0) return [];
  const rows = await wcm.filter({
    filter: filters.or(...conditions),
    startOID: website.rootOid,
    sortList: [sortBy('title')],
    numberOfResults: MAX_TEMPLATES,
    attributeKeys: ['objectId', 'title'],
  });
  return rows.map(({ objectId, title }) => [
    objectId,
    rows.some((other) => other.title === title && other.objectId !== objectId) ? `${title} (OID ${objectId})` : title,
  ]);
}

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
