import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { isNumeric, problemWith, type Property } from '../../../editing/entry/organise';
import { formatLocale } from '../../../wcm';
import { CheckField, ChoiceField } from '../../ui/choice-fields';
import { describeError } from '../../parts/messages/describe-error';
import { LinesField, TextField } from '../../parts/forms/text-fields';
import { languageName, t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { propertyLabel } from '../../state/property-draft';
import { TemplateField } from '../../parts/forms/template-field';

interface Props {
  property: Property;
  readOnly: boolean;
  onChange: (value: string) => void;
}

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
  if (kind === 'template') return <TemplateField value={value} onChange={onChange} disabled={readOnly} />;
  const problem = readOnly ? undefined : problemWith({ key, kind, value, label: field.label });
  return (
    <TextField
      {...field}
      problem={problem && describeError(problem).message}
      type={kind === 'date' ? 'datetime-local' : isNumeric(kind) ? 'number' : 'text'}
      hint={kind === 'fileName' && !readOnly ? t('properties.fileNameHint') : undefined}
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
