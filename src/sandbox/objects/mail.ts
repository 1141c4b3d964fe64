import type { Struct } from '../../wcm';
import { type Call, fault } from '../call';
import { mailAddressOf } from '../users/principals';
import { head } from './revisions';
import type { StoredObject } from '../data/site-data';
import { oidsOf } from './tree';

export type Receivers = 'editEMailReceivers' | 'QAEMailReceivers' | 'releaseEMailReceivers';

/** Nothing is sent: e-mails stay in the outbox. */
export function sendMail(
  call: Call,
  info: Struct<'EMailInfo'> | null,
  objects: StoredObject[],
  receivers: Receivers | string[],
): void {
  if (!info) return;
  const invalid = info.cc?.split(/[,;\s]+/).find((address) => address !== '' && !address.includes('@'));
  if (invalid) throw fault('MailException', `'${invalid}' is not an e-mail address.`);
  const to = Array.isArray(receivers)
    ? receivers
    : objects.flatMap((object) => (head(object).attributes[receivers] ?? []) as string[]);
  call.store.data.outbox.push({
    date: call.now,
    from: mailAddressOf(call.user.name),
    to: [...new Set(to)],
    cc: info.cc,
    subject: info.subject,
    text: info.text,
    oids: info.excludeOIDList ? [] : oidsOf(objects),
  });
}
