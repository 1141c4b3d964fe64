import { Button, Spinner, Text } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { PaneConfig } from '../../../gateway/pane-config';
import { ErrorBanner } from '../../parts/messages/error-banner';
import { lazy } from '../../ui/lazy';
import { Stack } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import { TextField } from '../../parts/forms/text-fields';
import { t } from '../../i18n';
import type { SignInKeeper } from '../../state/session/kept-sign-in';
import { type Login, signIn, type Website } from '../../state/session/login';

const DemoRoles = lazy(() => import('./demo-roles'));
const SignInOptions = lazy(() => import('./sign-in-options'));

export interface SignInSetting {
  config: PaneConfig;
  website: Website;
  keeper: SignInKeeper;
  lastName: string | undefined;
}

export function SignInForm({
  config,
  website,
  keeper,
  lastName,
  onSignedIn,
}: SignInSetting & { onSignedIn: (login: Login) => void }): ReactElement {
  const [user, setUser] = useState(lastName ?? '');
  const [password, setPassword] = useState('');
  const [choices, setChoices] = useState({ website, stay: false });
  const attempt = useMutation({
    mutationFn: (given: { name: string; password: string }) =>
      signIn(
        { config, user: given.name, secret: { password: given.password }, keeper: choices.stay ? keeper : undefined },
        choices.website,
      ),
    onSuccess: (login) => onSignedIn(login),
    gcTime: 0,
  });
  const tryAccount: typeof attempt.mutate = (given) => {
    if (!attempt.isPending) attempt.mutate(given);
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        tryAccount({ name: user.trim(), password });
      }}
    >
      <Stack>
        {config.sandboxAccounts && (
          <OnDemand quiet>
            <DemoRoles accounts={config.sandboxAccounts} onChoose={tryAccount} />
          </OnDemand>
        )}
        <Text>{t('session.intro')}</Text>
        <TextField
          label={t('session.userName')}
          value={user}
          onChange={setUser}
          autoComplete="username"
          required
          autoFocus={!lastName}
        />
        <TextField
          label={t('session.password')}
          value={password}
          onChange={setPassword}
          autoComplete="current-password"
          type="password"
          autoFocus={Boolean(lastName)}
        />
        {(config.staySignedIn || config.websites.length > 1) && (
          <OnDemand quiet>
            <SignInOptions config={config} choices={choices} onChange={setChoices} />
          </OnDemand>
        )}
        {attempt.isError && <ErrorBanner error={attempt.error} />}
        <Button
          type="submit"
          appearance="primary"
          icon={attempt.isPending ? <Spinner size="extra-tiny" appearance="inverted" aria-hidden /> : undefined}
        >
          {t('session.signIn')}
        </Button>
      </Stack>
    </form>
  );
}
