import { Button, Text } from '@fluentui/react-components';
import { ArrowUpload20Regular } from '@fluentui/react-icons';
import { type ReactElement, type ReactNode, useState } from 'react';
import { cancelQueued, isOwn, sendQueued } from '../../editing/check-in/outbox';
import type { OutboxEntry } from '../../editing/stored-formats';
import { FormDialog } from '../common/form-dialog';
import { PlainList, Quiet, Row, Section } from '../common/layout';
import { ListRow } from '../find/list-row';
import { formatDate, t } from '../i18n';
import { useOperation } from '../operations/operation';
import { useSession } from '../session/session';
import { useOpenObject } from '../shell/navigation';
import { useOutbox } from './outbox-entries';

function Entry({ entry, canSend }: { entry: OutboxEntry; canSend: boolean }): ReactElement {
  const { run, busy } = useOperation();
  const open = useOpenObject();
  const isMine = isOwn(entry, useSession().user);
  const [cancelling, setCancelling] = useState(false);
  const { title, date, options, user } = entry;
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
          {t('outbox.cancelText', { title })}
        </FormDialog>
      )}
    </Row>
  );
  return (
    <ListRow icon={<ArrowUpload20Regular />} title={title} onOpen={() => open(entry.oid)} below={buttons}>
      <Quiet>{[t(options.submit ? 'actions.checkInAndSubmit' : 'actions.checkIn'), formatDate(date)].join(', ')}</Quiet>
      {options.remark && <Text italic>{options.remark}</Text>}
      <Quiet>
        {isMine ? t(entry.needsUser ? 'outbox.needsYou' : 'outbox.waits') : t('outbox.otherUser', { user })}
      </Quiet>
    </ListRow>
  );
}

export function OutboxList({ canSend }: { canSend: boolean }): ReactNode {
  const entries = useOutbox();
  return (
    entries.length > 0 && (
      <Section heading={t('outbox.title')}>
        <PlainList label={t('outbox.title')}>
          {entries.map((entry) => (
            <Entry key={entry.id} entry={entry} canSend={canSend} />
          ))}
        </PlainList>
      </Section>
    )
  );
}
