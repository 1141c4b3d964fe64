import type { ReactNode } from 'react';
import { Section } from '../../ui/layout';
import { PagedList } from '../../parts/lists/paged-list';
import { t } from '../../i18n';
import { CheckedOutRow, useCheckedOutByMe } from './checked-out';

/** Greets a user who still has something checked out. */
export default function UnfinishedWork(): ReactNode {
  const pages = useCheckedOutByMe();
  if (!pages.page.data?.objects.length) return null;
  return (
    <Section heading={t('work.checkedOut')}>
      <PagedList
        pages={pages}
        label={t('work.checkedOut')}
        empty={undefined}
        row={(object) => <CheckedOutRow object={object} />}
      />
    </Section>
  );
}
