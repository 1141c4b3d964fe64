import { type ReactNode, useState } from 'react';
import { isEarlierState, waitingFor } from '../../../editing/entry/check-in';
import { CheckField } from '../../ui/choice-fields';
import { Quiet } from '../../ui/layout';
import { formatDate, t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { useOutbox } from '../../state/queries/outbox-entries';

interface CarriedOver {
  options: { dropsWaitingSubmit: boolean };
  /** Whether a plain check-in will be submitted after all. */
  submits: boolean;
  fields: ReactNode;
}

/** What a check-in takes over from the waiting one that it replaces, for its dialog to say. */
export function useCarriedOver(
  oid: string,
  copy: Parameters<typeof isEarlierState>[1],
  andSubmit: boolean,
): CarriedOver {
  const { user } = useSession();
  const { submit, remark } =
    waitingFor(useOutbox(), user, oid).findLast((entry) => isEarlierState(entry, copy))?.options ?? {};
  const [isWanted, setWanted] = useState(true);
  const submits = submit !== undefined && (andSubmit || isWanted);
  const fields = (
    <>
      {remark && <Quiet>{t('outbox.carriedRemark', { remark })}</Quiet>}
      {submit && !andSubmit && <CheckField label={t('outbox.carrySubmit')} checked={isWanted} onChange={setWanted} />}
      {submits && submit.pendingReleaseDate && (
        <Quiet>{t('outbox.carriedDate', { when: formatDate(submit.pendingReleaseDate) })}</Quiet>
      )}
    </>
  );
  return { options: { dropsWaitingSubmit: submit !== undefined && !submits }, submits, fields };
}
