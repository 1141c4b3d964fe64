import { Field, Input, type InputProps, Textarea } from '@fluentui/react-components';
import type { ReactElement } from 'react';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  hint?: string;
  /** Shown in place of the hint. */
  problem?: string | false;
}

export function TextField({
  label,
  value,
  onChange,
  hint,
  problem,
  ...input
}: Props & Omit<InputProps, keyof Props>): ReactElement {
  return (
    <Field label={label} hint={problem ? undefined : hint} validationMessage={problem === false ? undefined : problem}>
      <Input
        {...input}
        appearance={input.readOnly ? 'filled-darker' : undefined}
        style={{ minWidth: 0 }}
        input={{ style: { width: '100%' } }}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

export function LinesField({ label, value, onChange, hint, readOnly }: Props & { readOnly?: boolean }): ReactElement {
  return (
    <Field label={label} hint={hint}>
      <Textarea
        rows={3}
        readOnly={readOnly}
        appearance={readOnly ? 'filled-darker' : undefined}
        resize="vertical"
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}
