import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { UnsupportedError } from '../../../wcm';
import { Disclosure } from '../../ui/disclosure';
import { Empty, Quiet, Section, Stack } from '../../ui/layout';
import type { ObjectPages } from '../../state/queries/object-pages';
import { PagedList } from '../../parts/lists/paged-list';
import { t } from '../../i18n';
import { OutboxList } from '../../features/outbox/outbox-list';
import { useOutbox, useOutboxElsewhere } from '../../state/queries/outbox-entries';
import { QueueList } from '../../features/review/queue-list';
import { SelectableList } from '../../features/review/selectable-list';
import { CheckedOutRow } from './checked-out';
import { RecoveryCopies } from './recovery-copies';
import { RejectionRemark } from '../../parts/status/rejection-remark';
import { useWaitingLists, useWatchedLists } from '../../state/queries/work-lists';

/** Each remark takes a request, so only the newest show theirs unasked. */
const REMARKS_SHOWN = 3;
const WHEN_EMPTY = {
  review: 'noReviews',
  rejected: 'noneRejected',
  tasks: 'noTasks',
  checkedOut: 'noneCheckedOut',
  drafts: 'noDrafts',
  submitted: 'noneSubmitted',
  scheduled: 'noneScheduled',
  expiring: 'noneExpiring',
} as const;
type ListName = keyof typeof WHEN_EMPTY;

function isEmpty({ page: { data } }: ObjectPages): boolean {
  return data?.objects.length === 0 && data.start === 0 && !data.hasMore;
}

function WorkList({ name, pages }: { name: ListName; pages: ObjectPages }): ReactNode {
  const list = { pages, label: t(`work.${name}`), empty: undefined };
  const newest = pages.page.data?.start === 0 ? pages.page.data.objects.slice(0, REMARKS_SHOWN) : [];
  if (name === 'review') return <QueueList {...list} />;
  if (name === 'drafts') return <SelectableList {...list} />;
  if (name === 'rejected')
    return <SelectableList {...list} below={(it) => <RejectionRemark object={it} atOnce={newest.includes(it)} />} />;
  return <PagedList {...list} row={name === 'checkedOut' ? (it) => <CheckedOutRow object={it} /> : undefined} />;
}

export default function WorkView(): ReactElement {
  const all = Object.entries({ ...useWaitingLists(), ...useWatchedLists() }) as [ListName, ObjectPages][];
  // A server without filters for dates has no such list.
  const lists = all.filter(([name, { page }]) => name !== 'expiring' || !(page.error instanceof UnsupportedError));
  const empty = lists.filter(([, pages]) => isEmpty(pages)).map(([name]) => name);
  const queued = [...useOutbox(), ...useOutboxElsewhere()];
  const failure = lists.find(([, { page }]) => page.isError && !page.data);
  // Lists that fail for one cause say so once.
  const isShown = (name: ListName, { page }: ObjectPages): boolean =>
    !empty.includes(name) &&
    (page.data !== undefined ||
      name === failure?.[0] ||
      page.error?.message !== failure?.[1].page.error?.message ||
      !failure);
  const view = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The review that led here took the focus with it.
    if (document.activeElement === document.body)
      view.current?.querySelector<HTMLElement>('[data-row]')?.focus({ preventScroll: true });
  }, []);
  return (
    <Stack roomy ref={view}>
      <OutboxList canSend />
      {empty.length === lists.length && queued.length === 0 && <Empty>{t('work.nothing')}</Empty>}
      {lists.map(
        ([name, pages]) =>
          isShown(name, pages) && (
            <Section key={name} heading={t(`work.${name}`)}>
              {name === 'scheduled' && <Quiet>{t('work.scheduledHint')}</Quiet>}
              <WorkList name={name} pages={pages} />
            </Section>
          ),
      )}
      <Section heading={t('work.recovery')}>
        <RecoveryCopies />
      </Section>
      {empty.length > 0 && (
        <Disclosure summary={t('work.empty')}>
          <Stack tight>
            {empty.map((name) => (
              <Quiet key={name}>{t(`work.${WHEN_EMPTY[name]}`)}</Quiet>
            ))}
          </Stack>
        </Disclosure>
      )}
    </Stack>
  );
}
