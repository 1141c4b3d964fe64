import { Button } from '@fluentui/react-components';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { type ObjectSummary, PAGE_SIZE } from '../../../editing/entry/server';
import { Announcement, Empty, PlainList, Quiet, Row } from '../../ui/layout';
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
  pages: { page, goTo },
  label,
  empty,
  row = (object) => <ObjectRow object={object} />,
}: Props): ReactElement {
  return (
    <Loaded query={page}>
      {({ objects, start, hasMore }) => (
        <>
          <Announcement>{t('find.shown', { count: objects.length })}</Announcement>
          {objects.length > 0 ? (
            <PlainList label={label}>
              {objects.map((object) => (
                <Fragment key={object.oid}>{row(object)}</Fragment>
              ))}
            </PlainList>
          ) : (
            empty && <Empty>{empty}</Empty>
          )}
          {(start > 0 || hasMore) && (
            <Row spread>
              <Button size="small" disabledFocusable={start === 0} onClick={() => goTo(start - PAGE_SIZE)}>
                {t('find.previous')}
              </Button>
              <Quiet>{t('find.range', { from: start + 1, to: start + objects.length })}</Quiet>
              <Button size="small" disabledFocusable={!hasMore} onClick={() => goTo(start + PAGE_SIZE)}>
                {t('find.next')}
              </Button>
            </Row>
          )}
        </>
      )}
    </Loaded>
  );
}
