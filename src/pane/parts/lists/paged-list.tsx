import { Button, Spinner } from '@fluentui/react-components';
import { Fragment, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { Announcement, Empty, PlainList, Stack } from '../../ui/layout';
import { useInView } from '../../ui/use-in-view';
import { Loaded } from '../messages/loaded';
import { t } from '../../i18n';
import type { ObjectPages } from '../../state/queries/object-pages';
import { ObjectRow } from './object-row';

interface Props {
  pages: ObjectPages;
  label: string;
  /** What to say if there is nothing; undefined says nothing. */
  empty: string | undefined;
  row?: (object: ObjectSummary) => ReactNode;
}

export function PagedList({
  pages: { page, scrollsOn },
  label,
  empty,
  row = (object) => <ObjectRow object={object} />,
}: Props): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const firstNew = useRef<number>(undefined);
  const count = page.data?.objects.length ?? 0;
  const { isFetching, isPlaceholderData } = page;
  const loadMore = (): void => void page.fetchNextPage({ cancelRefetch: false });
  const loadsUnasked = (scrollsOn || count === 0) && page.hasNextPage && !isFetching && !page.isError;
  // With the focus on the button, the user may be on their way past the list.
  useInView(button, loadsUnasked ? () => document.activeElement !== button.current && loadMore() : undefined);
  useEffect(() => {
    if (isFetching || firstNew.current === undefined) return;
    const rows = [...(list.current?.querySelectorAll<HTMLElement>('[data-row]') ?? [])];
    const next = rows[firstNew.current] ?? (button.current ? undefined : rows.at(-1));
    if ([button.current, document.body].some((it) => it === document.activeElement)) next?.focus();
    firstNew.current = undefined;
  }, [isFetching, count]);
  return (
    <Loaded query={page}>
      {({ objects, hasMore }) => (
        <>
          <Announcement>{t('find.shown', { count })}</Announcement>
          {count > 0 ? (
            <div ref={list}>
              <PlainList label={label}>
                {objects.map((object) => (
                  <Fragment key={object.oid}>{row(object)}</Fragment>
                ))}
              </PlainList>
            </div>
          ) : (
            empty && !hasMore && !isPlaceholderData && <Empty>{empty}</Empty>
          )}
          {hasMore && (
            // If the browser kept this in view, the list would load to its end.
            <Stack tight style={{ overflowAnchor: 'none' }}>
              {page.isFetchNextPageError && <Banner intent="error">{t('finding.moreFailed')}</Banner>}
              <Button
                ref={button}
                size="small"
                icon={isFetching ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
                disabledFocusable={isFetching}
                onClick={() => {
                  firstNew.current = count;
                  loadMore();
                }}
              >
                {t('finding.more')}
              </Button>
            </Stack>
          )}
        </>
      )}
    </Loaded>
  );
}
