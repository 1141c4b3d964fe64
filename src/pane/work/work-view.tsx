import type { ReactElement, ReactNode } from 'react';
import { serverName } from '../../editing/server/identity';
import { findPage, readPageOf } from '../../editing/server/search';
import { type Action, filters, sortBy, type State, WcmFault } from '../../wcm';
import { Section, Stack } from '../common/layout';
import { type ObjectPages, usePages } from '../find/object-pages';
import { PagedList } from '../find/paged-list';
import { t } from '../i18n';
import { SelectableList } from '../review/selectable-list';
import { useSession } from '../session/session';
import { CheckedOutRow, useCheckedOutByMe } from './checked-out';
import { RecoveryCopies } from './recovery-copies';
import { RejectionRemark } from './rejection-remark';

/** Each remark takes a request, so only the newest show theirs unasked. */
const REMARKS_SHOWN = 3;

/** The objects in these states on which the user can act. */
function useTasks(states: State[], right: 'w' | 'rl', action: Action): ObjectPages {
  const session = useSession();
  const conditions = [
    filters.or(...states.map((state) => filters.equal('objectState', state))),
    ...(session.offers('PermissionFilter') ? [filters.permission(right, serverName(session))] : []),
  ];
  const sort = sortBy('modifiedDate', 'descending');
  return usePages(`tasks/${action}`, async (start) => {
    const page = await findPage(session, { conditions, sort }, start).catch((error: unknown) => {
      // The server may know the user by another name, or keep its profiles to administrators.
      if (!(error instanceof WcmFault) || conditions.length < 2) throw error;
      return findPage(session, { conditions: conditions.slice(0, 1), sort }, start);
    });
    return { ...page, objects: page.objects.filter(({ actions }) => actions.includes(action)) };
  });
}

function WorkflowTasks(): ReactNode {
  const session = useSession();
  const pages = usePages('workflowTasks', async (start) =>
    readPageOf(session, await session.wcm.getAssignedJobs(), start),
  );
  return (
    <Section heading={t('work.tasks')}>
      <PagedList pages={pages} label={t('work.tasks')} empty={t('work.noTasks')} />
    </Section>
  );
}

export default function WorkView(): ReactElement {
  const { offers } = useSession();
  const rejected = useTasks(['rejected'], 'w', 'checkOut');
  const newest = rejected.page.data?.start === 0 ? rejected.page.data.objects.slice(0, REMARKS_SHOWN) : [];
  return (
    <Stack roomy>
      <Section heading={t('work.checkedOut')}>
        <PagedList
          pages={useCheckedOutByMe()}
          label={t('work.checkedOut')}
          empty={t('work.noneCheckedOut')}
          row={(object) => <CheckedOutRow object={object} />}
        />
      </Section>
      <Section heading={t('work.rejected')}>
        <SelectableList
          pages={rejected}
          label={t('work.rejected')}
          empty={t('work.noneRejected')}
          below={(object) => <RejectionRemark object={object} atOnce={newest.includes(object)} />}
        />
      </Section>
      <Section heading={t('work.review')}>
        <SelectableList
          pages={useTasks(['submitted', 'deleted'], 'rl', 'reject')}
          label={t('work.review')}
          empty={t('work.noReviews')}
        />
      </Section>
      {offers('getAssignedJobs') && <WorkflowTasks />}
      <Section heading={t('work.recovery')}>
        <RecoveryCopies />
      </Section>
    </Stack>
  );
}
