import { Button, makeStyles, Spinner, Subtitle1, Text, tokens } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { PaneConfig } from '../../gateway/pane-config';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import { Banner } from '../common/banner';
import { ErrorBanner } from '../common/error-banner';
import { Row, Stack } from '../common/layout';
import { Loaded } from '../common/loaded';
import { TextField } from '../common/text-fields';
import { t } from '../i18n';
import { loadConfig, type Login, signIn } from './login';

const useStyles = makeStyles({
  view: { maxWidth: '360px', margin: '0 auto', padding: `${tokens.spacingVerticalXXXL} ${tokens.spacingHorizontalL}` },
  title: { margin: 0 },
});

interface Props {
  office: OfficeEnvironment | undefined;
  onSignedIn: (login: Login) => void;
}

export function SignInView({ onSignedIn }: Props): ReactElement {
  const styles = useStyles();
  const config = useQuery({ queryKey: ['config'], queryFn: loadConfig });
  return (
    <Stack role="main" className={styles.view}>
      <Row>
        <img src="assets/icon-64.png" width={32} height={32} alt="" />
        <Subtitle1 as="h1" className={styles.title}>
          {t('common.product')}
        </Subtitle1>
      </Row>
      <Loaded query={config}>{(data) => <SignInForm config={data} onSignedIn={onSignedIn} />}</Loaded>
    </Stack>
  );
}

function SignInForm({ config, onSignedIn }: { config: PaneConfig } & Pick<Props, 'onSignedIn'>): ReactElement {
  const [user, setUser] = useState('');
  const [password, setPassword] = useState('');
  const [website] = config.websites;
  const attempt = useMutation({
    mutationFn: () => signIn(config, website, user.trim(), password),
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
          autoFocus
        />
        <TextField
          label={t('session.password')}
          value={password}
          onChange={setPassword}
          autoComplete="current-password"
          type="password"
        />
        {attempt.isError && <ErrorBanner error={attempt.error} />}
        <Button
          type="submit"
          appearance="primary"
          icon={attempt.isPending ? <Spinner size="extra-tiny" appearance="inverted" /> : undefined}
        >
          {t('session.signIn')}
        </Button>
        {config.sandboxAccounts && (
          <Banner intent="info">
            {t('session.sandboxNote')}
            <Stack tight>
              {config.sandboxAccounts.map(({ name, password: secret }) => (
                <code key={name}>
                  {name} / {secret}
                </code>
              ))}
            </Stack>
          </Banner>
        )}
      </Stack>
    </form>
  );
}
