import { type ReactElement, useState } from 'react';
import { changePassword } from '../../../editing/entry/organise';
import { FormDialog } from '../../ui/form-dialog';
import { TextField } from '../../parts/forms/text-fields';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';

export function PasswordDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { run } = useOperation();
  const { account } = useSession();
  const [password, setPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const name = t('session.changePassword');
  const confirm = (): void =>
    run(
      (context) => changePassword(context, password),
      () => (account.secret = { password }),
    );
  const field = { type: 'password', autoComplete: 'new-password' } as const;
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={password !== '' && password === repeated}
      onConfirm={confirm}
      onClose={onClose}
    >
      <TextField {...field} label={t('session.newPassword')} value={password} onChange={setPassword} />
      <TextField
        {...field}
        label={t('session.repeatPassword')}
        value={repeated}
        onChange={setRepeated}
        problem={!password.startsWith(repeated) && t('session.mismatch')}
      />
    </FormDialog>
  );
}

export function SubstituteDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { run } = useOperation();
  const { switchTo, website } = useSession();
  const [user, setUser] = useState('');
  const name = t('session.substitute');
  return (
    <FormDialog
      title={name}
      confirm={name}
      canConfirm={user.trim() !== ''}
      onConfirm={() => run(() => switchTo(website, user.trim()))}
      onClose={onClose}
    >
      <TextField label={t('session.userName')} hint={t('session.substituteHint')} value={user} onChange={setUser} />
    </FormDialog>
  );
}
