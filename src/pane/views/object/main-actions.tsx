import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { Image16Regular, Link16Regular, MoreHorizontal20Regular } from '@fluentui/react-icons';
import { type ReactElement, useEffect } from 'react';
import { formatOfType, type ObjectSummary } from '../../../editing/entry/server';
import { type MainAction, statusOf } from '../../../editing/entry/status';
import { DESTRUCTIVE } from '../../ui/destructive';
import { Row, Stack } from '../../ui/layout';
import { lazy } from '../../ui/lazy';
import { OnDemand } from '../../parts/messages/loaded';
import { MenuButton, type MenuEntry } from '../../parts/menu-button';
import { t } from '../../i18n';
import { saying, useOperation } from '../../state/operation';
import { useOutbox } from '../../state/queries/outbox-entries';
import { useSession } from '../../state/session/session';
import { useCommand } from '../../state/commands';
import { Statements } from '../../parts/status/statements';
import { usePublication } from '../../state/queries/use-publication';
import { checkOutJob, preloadCheckIn } from '../../features/check-in/on-demand';
import { type DialogName, useObjectDialog } from './object-dialogs';
import { useLocalCopy, useMayTakeOffline } from '../../state/queries/object-queries';
import { useUnsentText } from '../../features/check-in/use-unsent-text';

const ReplaceFile = lazy(() => import('../../features/organise/replace-file'));

const useStyles = makeStyles({
  actions: { gap: tokens.spacingVerticalS, maxWidth: '420px' },
  primary: { flexGrow: 1 },
  secondary: { flexGrow: 1, fontWeight: tokens.fontWeightRegular, minHeight: '28px' },
});

export function MainActions({ object, inWorkflow }: { object: ObjectSummary; inWorkflow: boolean }): ReactElement {
  const styles = useStyles();
  const { word, offers, canDownload, wcm } = useSession();
  const { run, busy } = useOperation();
  const { binding, inDocument } = useLocalCopy(object);
  const publication = usePublication(object).data;
  const isQueued = useOutbox().some(({ oid }) => oid === object.oid);
  const hasUnsentText = useUnsentText(object, { binding, inDocument });
  const local = { binding, inDocument, inWorkflow, isQueued, hasUnsentText, hasWord: word !== undefined };
  const { live, waiting, dates, actions } = statusOf({ object, now: wcm.serverTime(), publication, local });
  const mayTakeOffline = useMayTakeOffline(object.oid, publication?.live !== undefined);
  const { dialog, show } = useObjectDialog(object);
  useCommand((command) => {
    if (command === 'history' || busy || (word && !inDocument)) return false;
    if (actions.includes(command)) show(command);
    else run(saying({ code: 'commandNotNow', title: object.title }));
    return true;
  });
  const mayCheckIn = actions.includes('checkIn');
  useEffect(() => void (mayCheckIn && preloadCheckIn()), [mayCheckIn]);

  function start(action: MainAction): void {
    if (action === 'checkOut' || action === 'resume') run(checkOutJob(object.oid, { seen: object }));
    else if (action === 'putBack')
      run(async (context) => (await import('../../../editing/entry/review')).prepareReturn(context, object));
    else show(action);
  }
  const entry = (name: Exclude<DialogName, 'link' | 'picture'>): MenuEntry => ({
    label: t(`actions.${name}`),
    choose: () => show(name),
  });
  const hasOwnFile =
    canDownload &&
    formatOfType(object.type) !== 'file' &&
    (object.holder === 'me' || object.actions.includes('checkOut'));
  const allows = (name: 'directRelease' | 'copy' | 'move' | 'delete'): boolean =>
    offers(name) && object.actions.includes(name);
  const canInsert = inDocument && object.holder === 'me' && binding?.format !== 'text';
  const more = [
    object.contentSize >= 0 &&
      !inDocument && {
        label: t('history.openCopy'),
        choose: () =>
          run(async (context) => (await import('../../../editing/entry/history')).openCurrent(context, object)),
      },
    hasOwnFile && { label: t('actions.checkOutFile'), choose: () => run(checkOutJob(object.oid, { asFile: true })) },
    inDocument && object.holder === 'me' && entry('checkInFile'),
    ...(['directRelease', 'copy', 'move'] as const).map((name) => allows(name) && entry(name)),
    offers('assignWorkflow') && !inWorkflow && object.holder !== 'other' && entry('assignWorkflow'),
    inDocument && entry('detach'),
    mayTakeOffline && entry('takeOffline'),
    allows('delete') && { ...entry('delete'), destroys: true },
  ];
  const button = (action: MainAction, isPrimary: boolean): ReactElement => (
    <Button
      key={action}
      className={isPrimary ? styles.primary : styles.secondary}
      appearance={isPrimary && action !== 'destroy' ? 'primary' : 'secondary'}
      style={action === 'destroy' && !busy ? DESTRUCTIVE : undefined}
      size={isPrimary ? 'medium' : 'small'}
      disabledFocusable={busy}
      onClick={() => start(action)}
    >
      {t(`actions.${action}`)}
    </Button>
  );
  const [first, ...others] = actions;
  const status = <Statements statements={[...live, ...waiting, ...dates]} minLines={2} />;
  return (
    <Stack className={styles.actions}>
      {first && status}
      <Row spread>
        {first ? button(first, first !== 'undoOthers') : <Stack>{status}</Stack>}
        <MenuButton icon={<MoreHorizontal20Regular />} label={t('actions.more')} entries={more} />
      </Row>
      {others.length > 0 && <Row>{others.map((action) => button(action, false))}</Row>}
      <OnDemand quiet>{formatOfType(object.type) === 'file' && <ReplaceFile object={object} />}</OnDemand>
      {canInsert && (
        <Row>
          {(['link', 'picture'] as const).map((kind) => (
            <Button
              key={kind}
              size="small"
              appearance="subtle"
              icon={kind === 'link' ? <Link16Regular /> : <Image16Regular />}
              disabledFocusable={busy}
              onClick={() => show(kind)}
            >
              {t(`picker.${kind}`)}
            </Button>
          ))}
        </Row>
      )}
      {dialog}
    </Stack>
  );
}
