import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { badAddresses, type Property } from '../../editing/organise/properties';
import { formatLocale } from '../../wcm';
import { CheckField, ChoiceField } from '../common/choice-fields';
import { LinesField, TextField } from '../common/text-fields';
import { languageName, t } from '../i18n';
import { useSession } from '../session/session';
import { propertyLabel } from './property-draft';

interface Props {
  property: Property;
  readOnly: boolean;
  onChange: (value: string) => void;
}

const INPUT_TYPES: Partial<Record<Property['kind'], 'datetime-local' | 'number'>> = {
  date: 'datetime-local',
  number: 'number',
};

export function PropertyField({ property: { key, kind, value }, readOnly, onChange }: Props): ReactElement {
  const field = { label: propertyLabel(key), value, onChange };
  if (kind === 'boolean')
    return (
      <CheckField
        label={field.label}
        checked={value === 'true'}
        disabled={readOnly}
        onChange={(checked) => onChange(String(checked))}
      />
    );
  if (kind === 'lines' || kind === 'list')
    return (
      <LinesField {...field} readOnly={readOnly} hint={kind === 'list' ? t('properties.onePerLine') : undefined} />
    );
  if (kind === 'locale') return <LanguageField {...field} readOnly={readOnly} />;
  const [bad] = kind === 'addresses' && !readOnly ? badAddresses(value) : [];
  return (
    <TextField
      {...field}
      problem={bad !== undefined && t('errors.editing.badAddress', { title: bad })}
      type={INPUT_TYPES[kind] ?? 'text'}
      step="any"
      readOnly={readOnly || kind === 'readOnly'}
    />
  );
}

function LanguageField({
  readOnly,
  ...field
}: { label: string; value: string } & Omit<Props, 'property'>): ReactElement {
  const { wcm } = useSession();
  const languages = useQuery({
    queryKey: ['languages'],
    queryFn: () => wcm.getLanguages(),
    staleTime: Infinity,
    meta: { lasting: true },
  });
  if (languages.isError) return <TextField {...field} readOnly={readOnly} placeholder="de_DE" />;
  const codes = new Set(['', field.value, ...(languages.data ?? []).map(formatLocale)]);
  return (
    <ChoiceField
      {...field}
      disabled={readOnly}
      options={[...codes].map((code) => [code, code ? languageName(code) : t('properties.noLanguage')])}
    />
  );
}
