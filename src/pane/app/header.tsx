import { Badge, Button, makeStyles, Text, tokens } from '@fluentui/react-components';
import { Add20Regular, Person20Regular } from '@fluentui/react-icons';
import { type ReactElement, useState } from 'react';
import { prefersNewWindow, setPrefersNewWindow } from '../../editing/entry/document';
import { lazy } from '../ui/lazy';
import { Quiet, Row } from '../ui/layout';
import { OnDemand } from '../parts/messages/loaded';
import { MenuButton } from '../parts/menu-button';
import { t } from '../i18n';
import { useOperation } from '../state/operation';
import { useOutbox, useOutboxElsewhere } from '../state/queries/outbox-entries';
import { useSession } from '../state/session/session';

const DIALOGS = {
  create: lazy(() => import('../features/create/new-object-dialog')),
  password: lazy(async () => ({ default: (await import('../features/account/account-dialogs')).PasswordDialog })),
  substitute: lazy(async () => ({ default: (await import('../features/account/account-dialogs')).SubstituteDialog })),
};

const LeaveDialog = lazy(() => import(/* webpackChunkName: "dialogs" */ '../features/outbox/leave-dialog'));

const useStyles = makeStyles({
  header: {
    padding: `${tokens.spacingVerticalXS} max(${tokens.spacingHorizontalXS}, var(--corner-width)) 0 ${tokens.spacingHorizontalL}`,
  },
  title: { margin: 0 },
  names: { rowGap: 0 },
  buttons: { flexShrink: 0, gap: 0 },
  account: { minWidth: 0, maxWidth: 'min(30vw, 240px)', height: '32px', padding: `0 ${tokens.spacingHorizontalXS}` },
  user: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
});

export function Header(): ReactElement {
  const styles = useStyles();
  const { website, config, account, user, offers, switchTo, signOut, word, storage } = useSession();
  const [opensWindows, setOpensWindows] = useState(() => prefersNewWindow({ storage }));
  const { run, busy } = useOperation();
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const Dialog = dialog && DIALOGS[dialog];
  const substitutes = user !== account.user;
  const here = useOutbox().map(({ title }) => title);
  const elsewhere = useOutboxElsewhere().map((other) => `${other.entry.title} (${other.website})`);
  const [leaving, setLeaving] = useState<{ titles: string[]; onLeave: () => void }>();
  /** Names the check-ins that would be left waiting. */
  const leave = (onLeave: () => void, titles = here): void =>
    titles.length > 0 ? setLeaving({ titles, onLeave }) : onLeave();
  const entries = [
    ...config.websites.map(
      (other) =>
        other !== website && {
          label: t('session.switchTo', { name: other.name }),
          choose: () => leave(() => run(() => switchTo(other))),
        },
    ),
    substitutes && { label: t('session.endSubstitution'), choose: () => leave(() => run(() => switchTo(website))) },
    !substitutes &&
      offers('substituteLogin') && {
        label: t('session.substitute'),
        choose: () => leave(() => setDialog('substitute')),
      },
    !substitutes &&
      offers('changePassword') && { label: t('session.changePassword'), choose: () => setDialog('password') },
    word !== undefined &&
      !word.isOnWeb && {
        label: t(opensWindows ? 'newWindows.off' : 'newWindows.on'),
        choose: () => {
          setPrefersNewWindow({ storage }, !opensWindows);
          setOpensWindows(!opensWindows);
        },
      },
    {
      label: t('session.signOut'),
      startsGroup: true,
      disabled: busy,
      choose: () => leave(signOut, [...here, ...elsewhere]),
    },
  ];
  return (
    <Row spread className={styles.header}>
      <Row className={styles.names}>
        <Text as="h1" weight="semibold" className={styles.title}>
          {website.name}
        </Text>
        {config.sandboxAccounts && (
          <Badge appearance="outline" color="important" shape="rounded">
            {t('common.sandbox')}
          </Badge>
        )}
        {substitutes && <Quiet>{t('session.substituting', { user })}</Quiet>}
      </Row>
      <Row className={styles.buttons}>
        {offers('create') && (
          <Button
            appearance="subtle"
            icon={<Add20Regular />}
            aria-label={t('create.title')}
            title={t('create.title')}
            disabledFocusable={busy}
            onClick={() => setDialog('create')}
          />
        )}
        <MenuButton
          appearance="subtle"
          icon={<Person20Regular />}
          label={t('session.account', { user: account.user })}
          entries={entries}
          size="small"
          className={styles.account}
        >
          <span className={styles.user}>{account.user}</span>
        </MenuButton>
      </Row>
      <OnDemand quiet>{Dialog && <Dialog onClose={() => setDialog(undefined)} />}</OnDemand>
      <OnDemand quiet>{leaving && <LeaveDialog {...leaving} onClose={() => setLeaving(undefined)} />}</OnDemand>
    </Row>
  );
}
