import { Badge } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { t } from '../../i18n';
import { useOutbox, useOutboxElsewhere } from '../../state/queries/outbox-entries';
import { useWaitingLists } from '../../state/queries/work-lists';

/** `id` names the text that describes the tab to screen readers. */
export default function WorkCount({ id }: { id: string }): ReactNode {
  const pages = Object.values(useWaitingLists()).flatMap(({ page }) => page.data ?? []);
  const count =
    new Set([...useOutbox(), ...pages.flatMap(({ objects }) => objects)].map(({ oid }) => oid)).size +
    useOutboxElsewhere().length;
  return (
    count > 0 && (
      <Badge aria-hidden size="small" appearance="filled" color="brand">
        {count}
        {pages.some(({ hasMore }) => hasMore) && '+'}
        <span hidden id={id}>
          {t('work.waiting', { count })}
        </span>
      </Badge>
    )
  );
}
