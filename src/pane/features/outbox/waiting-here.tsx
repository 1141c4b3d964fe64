import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { entriesOfUser } from '../../../hosts/browser/outbox-store';
import type { OfficeEnvironment } from '../../../hosts/word/environment';
import { Banner } from '../../ui/banner';
import { t } from '../../i18n';
import { ownerOf } from '../../state/session/local-workplace';

/** Counts the last user's waiting check-ins beside the sign-in. Their titles need a password. */
export default function WaitingHere({
  office,
  user,
}: {
  office: OfficeEnvironment | undefined;
  user: string;
}): ReactNode {
  const queryFn = (): ReturnType<typeof entriesOfUser> => entriesOfUser(ownerOf(office, '', user));
  const count = useQuery({ queryKey: ['outbox', user], queryFn, gcTime: 0 }).data?.length ?? 0;
  return count > 0 && <Banner intent="info">{t('outbox.waitingHere', { count, user })}</Banner>;
}
