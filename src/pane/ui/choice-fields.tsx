import { Checkbox, Field, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  /** Each value with its label. */
  options: (readonly [T, string])[];
  onChange: (value: T) => void;
  disabled?: boolean;
}

export function ChoiceField<T extends string>({
  label,
  value,
  options,
  onChange,
  disabled,
}: ChoiceProps<T>): ReactElement {
  return (
    <Field label={label}>
      <Select
        value={value}
        disabled={disabled}
        select={{ style: { width: '100%', textOverflow: 'ellipsis' } }}
        onChange={(_, data) => onChange(data.value as T)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function CheckField({
  onChange,
  ...props
}: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}): ReactElement {
  return <Checkbox {...props} onChange={(_, { checked }) => onChange(checked === true)} />;
}
