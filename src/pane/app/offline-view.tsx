import { type ReactElement, useState } from 'react';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import { Quiet, Section, Stack } from '../ui/layout';
import { t } from '../i18n';
import { OperationProvider } from './operations/operation-provider';
import { OperationStatus } from './operations/operation-status';
import type { LastUser } from '../state/session/last-user';
import { localWorkplace } from '../state/session/local-workplace';
import { type Session, SessionContext } from '../state/session/session';
import { RecoveryCopies } from '../views/work/recovery-copies';
import { OfflineCheckOuts } from '../features/outbox/offline-check-outs';
import { OutboxList } from '../features/outbox/outbox-list';

interface Props {
  office: OfficeEnvironment | undefined;
  last: LastUser;
  website: string;
}

/** The work that this browser holds, when nobody can sign in. */
export default function OfflineView({ office, last, website }: Props): ReactElement {
  const user = last.substituteFor ?? last.name;
  // These views and their jobs never turn to the server.
  const [session] = useState(
    () =>
      ({
        ...localWorkplace(office, website, last.name, !last.keepsNoContent),
        user,
        website: { name: website },
      }) as Session,
  );
  return (
    <SessionContext value={session}>
      <OperationProvider>
        <Stack>
          <Quiet>{t('outbox.offline', { user })}</Quiet>
          <OperationStatus />
          {!last.keepsNoContent && <OfflineCheckOuts />}
          <OutboxList canSend={false} />
          <Section heading={t('work.recovery')}>
            <RecoveryCopies />
          </Section>
        </Stack>
      </OperationProvider>
    </SessionContext>
  );
}
