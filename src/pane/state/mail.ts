import { useQuery } from '@tanstack/react-query';
import type { StagingAction } from '../../editing/entry/review';
import { type ObjectSummary, PAGE_SIZE } from '../../editing/entry/server';
import { t } from '../i18n';
import { useSession } from './session/session';

export interface Mail {
  subject: string;
  /** Undefined where it is not known whom the server writes to. */
  recipients: string[] | undefined;
}

const RECEIVERS = {
  submit: 'QAEMailReceivers',
  delete: 'QAEMailReceivers',
  reject: 'editEMailReceivers',
  release: 'releaseEMailReceivers',
  directRelease: 'releaseEMailReceivers',
  destroy: undefined,
} as const;

/** The e-mail that an action would send. */
export function useMail(action: StagingAction, objects: ObjectSummary[]): Mail {
  const { wcm } = useSession();
  const key = RECEIVERS[action];
  const oids = objects.map(({ oid }) => oid);
  const recipients = useQuery({
    queryKey: ['recipients', key, oids],
    async queryFn() {
      const rows = key ? await Promise.all(oids.map((oid) => wcm.get({ oid, attributeKeys: [key] }))) : [];
      return [...new Set(rows.flatMap((row) => (key && row[key]) ?? []))];
    },
    enabled: key !== undefined && oids.length <= PAGE_SIZE,
    gcTime: 0,
  }).data;
  return { recipients, subject: `${t(`history.actions.${action}`)}: ${objects.map(({ title }) => title).join(', ')}` };
}
