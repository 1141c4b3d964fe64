import { Button, Spinner, Text } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { PaneConfig } from '../../../gateway/pane-config';
import { Banner } from '../../ui/banner';
import { ErrorBanner } from '../../parts/messages/error-banner';
import { lazy } from '../../ui/lazy';
import { Stack } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import { TextField } from '../../parts/forms/text-fields';
import { t } from '../../i18n';
import type { SignInKeeper } from '../../state/session/kept-sign-in';
import { type Login, signIn, type Website } from '../../state/session/login';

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
    mutationFn: () =>
      signIn(
        { config, user: user.trim(), secret: { password }, keeper: choices.stay ? keeper : undefined },
        choices.website,
      ),
    onSuccess: onSignedIn,
    gcTime: 0,
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!attempt.isPending) attempt.mutate();
      }}
    >
      <Stack>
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
        {config.sandboxAccounts && <SandboxAccounts accounts={config.sandboxAccounts} />}
      </Stack>
    </form>
  );
}

function SandboxAccounts({ accounts }: { accounts: NonNullable<PaneConfig['sandboxAccounts']> }): ReactElement {
  return (
    <Banner intent="info">
      {t('session.sandboxNote')}
      <Stack tight>
        {accounts.map(({ name, password }) => (
          <code key={name}>
            {name} / {password}
          </code>
        ))}
      </Stack>
    </Banner>
  );
}
