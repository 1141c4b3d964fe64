import { makeStyles, Subtitle1, tokens } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import { Row, Stack } from '../common/layout';
import { Loaded } from '../common/loaded';
import { t } from '../i18n';
import { createSignInKeeper } from './kept-sign-in';
import { loadConfig, type Login, signIn } from './login';
import { SignInForm, type SignInSetting } from './sign-in-form';

const useStyles = makeStyles({
  view: { maxWidth: '360px', margin: '0 auto', padding: `${tokens.spacingVerticalXXXL} ${tokens.spacingHorizontalL}` },
  title: { margin: 0 },
});

interface Props {
  office: OfficeEnvironment | undefined;
  onSignedIn: (login: Login) => void;
}

/** Takes up a kept sign-in if there is one. The open document chooses the website. */
async function prepare({ office, onSignedIn }: Props): Promise<SignInSetting> {
  const config = await loadConfig();
  const wanted = new URLSearchParams(location.search).get('website') ?? (await office?.word.readBinding(''))?.website;
  const website = config.websites.find(({ name }) => name === wanted) ?? config.websites[0];
  const keeper = createSignInKeeper(office?.storagePartition ?? '');
  const kept = config.staySignedIn ? keeper.read() : undefined;
  if (kept)
    await signIn({ config, keeper, user: kept.user, secret: { token: kept.token } }, website).then(
      onSignedIn,
      () => undefined,
    );
  return { config, website, keeper };
}

export function SignInView(props: Props): ReactElement {
  const styles = useStyles();
  const setting = useQuery({ queryKey: ['signIn'], queryFn: () => prepare(props), gcTime: 0, staleTime: Infinity });
  return (
    <Stack role="main" className={styles.view}>
      <Row>
        <img src="assets/icon-64.png" width={32} height={32} alt="" />
        <Subtitle1 as="h1" className={styles.title}>
          {t('common.product')}
        </Subtitle1>
      </Row>
      <Loaded query={setting}>{(data) => <SignInForm {...data} onSignedIn={props.onSignedIn} />}</Loaded>
    </Stack>
  );
}
