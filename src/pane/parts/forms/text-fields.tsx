import { Field, Input, type InputProps, Link, Textarea } from '@fluentui/react-components';
import { type ReactElement, type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { fromFieldText } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { UNREADABLE } from './unreadable';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  hint?: string;
  /** Shown in place of the hint. */
  problem?: string | false;
}

export { UNREADABLE };

function isUnreadable({ type, value, validity }: HTMLInputElement): boolean {
  if (validity.badInput) return true;
  if (value === '' || !type.startsWith('date')) return false;
  return !fromFieldText(type === 'date' ? `${value}T12:00` : value);
}

export function TextField({
  label,
  value,
  onChange,
  hint,
  problem,
  ...input
}: Props & Omit<InputProps, keyof Props>): ReactElement {
  const element = useRef<HTMLInputElement>(null);
  // What the browser gives for unreadable input. Handing it back leaves that input on the screen.
  const [typed, setTyped] = useState<string>();
  const unreadable = value === UNREADABLE && /^(date|number)/.test(input.type ?? '');
  const report = (field: HTMLInputElement): void => {
    const isBad = isUnreadable(field);
    setTyped(isBad ? field.value : undefined);
    onChange(isBad ? UNREADABLE : field.value);
  };
  // The browser gives '' both for 31 June and for an empty field, and sends no change event between the two.
  const lookAgain = ({ currentTarget: field }: SyntheticEvent<HTMLInputElement>): void => {
    if (field.validity.badInput ? !unreadable : unreadable && typed !== undefined) report(field);
  };
  // The form has put another value in place of the unreadable one, and React sees no difference from '' to ''.
  useEffect(() => {
    if (value === '' && element.current?.validity.badInput) element.current.value = '';
  }, [value]);
  const clear = (): void => {
    onChange('');
    element.current?.focus();
  };
  const message = unreadable ? (
    <>
      {t(input.type === 'number' ? 'errors.field.number' : 'errors.field.date')}{' '}
      <Link as="button" type="button" inline style={{ fontSize: 'inherit' }} onClick={clear}>
        {t('errors.field.clear')}
      </Link>
    </>
  ) : problem === false ? undefined : (
    problem
  );
  return (
    <Field label={label} hint={message ? undefined : hint} validationMessage={message}>
      <Input
        {...input}
        ref={element}
        appearance={input.readOnly ? 'filled-darker' : undefined}
        style={{ minWidth: 0 }}
        input={{ style: { width: '100%' } }}
        value={unreadable ? (typed ?? '') : value}
        onChange={(event) => report(event.target)}
        onInput={lookAgain}
        onKeyUp={lookAgain}
        onBlur={lookAgain}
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
