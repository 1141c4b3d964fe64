import { Button, Text } from '@fluentui/react-components';
import { ArrowUpload20Regular } from '@fluentui/react-icons';
import { type ReactElement, type ReactNode, useState } from 'react';
import { cancelQueued, isOwn, sendQueued } from '../../../editing/entry/check-in';
import type { OutboxEntry } from '../../../editing/entry/context';
import { FormDialog } from '../../ui/form-dialog';
import { PlainList, Quiet, Row, Section } from '../../ui/layout';
import { ListRow } from '../../ui/list-row';
import { formatDate, t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { useOpenObject } from '../../state/navigation';
import { useOutbox, useOutboxElsewhere } from '../../state/queries/outbox-entries';

function stateOf({ needsUser, cause }: OutboxEntry): string {
  if (cause) return t(needsUser ? 'outbox.refused' : 'outbox.retries', { cause });
  return t(needsUser ? 'outbox.needsYou' : 'outbox.waits');
}

function Summary({ entry: { options, date } }: { entry: OutboxEntry }): ReactElement {
  return (
    <>
      <Quiet>{[t(options.submit ? 'actions.checkInAndSubmit' : 'actions.checkIn'), formatDate(date)].join(', ')}</Quiet>
      {options.remark && <Text italic>{options.remark}</Text>}
    </>
  );
}

function EntryElsewhere({
  entry,
  website,
  canSend,
}: {
  entry: OutboxEntry;
  website: string;
  canSend: boolean;
}): ReactElement {
  const { run } = useOperation();
  const session = useSession();
  const other = canSend && session.config.websites.find(({ name }) => name === website);
  const goThere = (): void => {
    if (other) run(() => session.switchTo(other));
  };
  const button = other && (
    <Row>
      <Button size="small" onClick={goThere}>
        {t('session.switchTo', { name: website })}
      </Button>
    </Row>
  );
  return (
    <ListRow icon={<ArrowUpload20Regular />} title={entry.title} onOpen={goThere} below={button}>
      <Summary entry={entry} />
      <Quiet>{t('outbox.elsewhere', { website })}</Quiet>
    </ListRow>
  );
}

function Entry({ entry, canSend }: { entry: OutboxEntry; canSend: boolean }): ReactElement {
  const { run, busy } = useOperation();
  const open = useOpenObject();
  const session = useSession();
  const isMine = isOwn(entry, session.user);
  const [cancelling, setCancelling] = useState(false);
  const { title, user, progress } = entry;
  const cancelText = progress?.content ? 'cancelRest' : session.outbox?.isClosed ? 'cancelNoCopy' : 'cancelText';
  const buttons = (
    <Row>
      {canSend && isMine && (
        <Button size="small" disabledFocusable={busy} onClick={() => run((context) => sendQueued(context, entry))}>
          {t('outbox.send')}
        </Button>
      )}
      <Button size="small" disabledFocusable={busy} onClick={() => setCancelling(true)}>
        {t('outbox.cancel')}
      </Button>
      {cancelling && (
        <FormDialog
          title={t('outbox.cancel')}
          confirm={t('outbox.cancel')}
          onConfirm={() => run((context) => cancelQueued(context, entry))}
          onClose={() => setCancelling(false)}
        >
          {t(`outbox.${cancelText}`, { title })}
        </FormDialog>
      )}
    </Row>
  );
  return (
    <ListRow icon={<ArrowUpload20Regular />} title={title} onOpen={() => open(entry.oid)} below={buttons}>
      <Summary entry={entry} />
      {progress?.content && <Quiet>{t('outbox.contentSent')}</Quiet>}
      <Quiet>{isMine ? stateOf(entry) : t('outbox.otherUser', { user })}</Quiet>
    </ListRow>
  );
}

export function OutboxList({ canSend }: { canSend: boolean }): ReactNode {
  const entries = useOutbox();
  const elsewhere = useOutboxElsewhere();
  return (
    entries.length + elsewhere.length > 0 && (
      <Section heading={t('outbox.title')}>
        <PlainList label={t('outbox.title')}>
          {entries.map((entry) => (
            <Entry key={entry.id} entry={entry} canSend={canSend} />
          ))}
          {elsewhere.map((other) => (
            <EntryElsewhere key={other.website + other.entry.id} {...other} canSend={canSend} />
          ))}
        </PlainList>
      </Section>
    )
  );
}
