import { Button, makeStyles, mergeClasses, Subtitle1, tokens, useFocusFinders } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import { isOutOfReach } from '../../../editing/entry/server';
import type { OfficeEnvironment } from '../../../hosts/word/environment';
import { Row, Stack } from '../../ui/layout';
import { lazy } from '../../ui/lazy';
import { Loaded, OnDemand } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { createSignInKeeper } from '../../state/session/kept-sign-in';
import { type LastUser, lastUser } from '../../state/session/last-user';
import { loadConfig, type Login, signIn } from '../../state/session/login';
import { SignInForm, type SignInSetting } from './sign-in-form';

const SelfCheck = lazy(() => import('../../features/self-check/self-check-dialog'));

const WaitingHere = lazy(() => import('../../features/outbox/waiting-here'));
const OFFLINE_AFTER_MS = 2500;

const useStyles = makeStyles({
  view: { maxWidth: '360px', margin: '0 auto', padding: `${tokens.spacingVerticalXXXL} ${tokens.spacingHorizontalL}` },
  // Word's own menu covers the top right corner, under which this view scrolls.
  inWord: { paddingRight: '36px' },
  title: { margin: 0 },
});

interface Props {
  office: OfficeEnvironment | undefined;
  onSignedIn: (login: Login) => void;
  /** What shows in place of the form when nobody can sign in. */
  offline: (last: LastUser, website: string) => ReactElement;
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
      (error: unknown) => {
        // Typing the password would get no further.
        if (isOutOfReach(error)) throw error;
      },
    );
  return { config, website, keeper, lastName: lastUser(office?.storagePartition)?.name };
}

export function SignInView(props: Props): ReactElement {
  const styles = useStyles();
  const setting = useQuery({
    queryKey: ['signIn'],
    queryFn: () => prepare(props),
    gcTime: 0,
    staleTime: Infinity,
    refetchInterval: ({ state }) => (state.data ? false : 5000),
  });
  // Keeps Fluent's focus manager alive. If it ended with the dialog, the page would stay hidden from screen readers.
  useFocusFinders();
  const [checking, setChecking] = useState(false);
  const { office } = props;
  const last = lastUser(office?.storagePartition);
  const [isOverdue, setOverdue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setOverdue, OFFLINE_AFTER_MS, true);
    return () => clearTimeout(timer);
  }, []);
  // An attempt that runs has no error yet, and a gateway may never answer.
  const isOffline = !setting.data && (setting.errorUpdateCount > 0 || isOverdue);
  return (
    <Stack role="main" className={mergeClasses(styles.view, office && styles.inWord)}>
      <Row>
        <img src="assets/icon-64.png" width={32} height={32} alt="" />
        <Subtitle1 as="h1" className={styles.title}>
          {t('common.product')}
        </Subtitle1>
      </Row>
      <Loaded query={setting}>{(data) => <SignInForm {...data} onSignedIn={props.onSignedIn} />}</Loaded>
      <OnDemand quiet>
        {isOffline && last?.website && props.offline(last, last.website)}
        {setting.data && last && <WaitingHere office={office} user={last.name} />}
      </OnDemand>
      {office && (
        <Button appearance="subtle" size="small" onClick={() => setChecking(true)}>
          {t('selfCheck.title')}
        </Button>
      )}
      <OnDemand quiet>
        {office && checking && <SelfCheck office={office} onClose={() => setChecking(false)} />}
      </OnDemand>
    </Stack>
  );
}
