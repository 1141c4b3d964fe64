import { Button, Text } from '@fluentui/react-components';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { displayName, type ObjectSummary } from '../../editing/objects';
import { formatVersion, toAction } from '../../wcm';
import { Empty, PlainList, Quiet, Stack } from '../common/layout';
import { Loaded } from '../common/loaded';
import { t } from '../i18n';
import { views } from '../i18n/en/views';
import { useSession } from '../session/session';
import { TimelineEntry } from './timeline';

const PAGE = 20;

function actionLabel(action: string): string {
  const name = toAction(action) ?? action;
  return Object.hasOwn(views.history.actions, name)
    ? t(`history.actions.${name as keyof typeof views.history.actions}`)
    : action;
}

export default function LogTab({ object: { oid } }: { object: ObjectSummary }): ReactElement {
  const { wcm } = useSession();
  const [count, setCount] = useState(PAGE);
  // Entries don't tell their numbers, so each page counts from the newest again.
  const log = useQuery({
    queryKey: ['log', oid, count],
    queryFn: () => wcm.getLastLogEntries({ oid, first: -1, number: count + 1 }),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
  return (
    <Loaded query={log}>
      {(entries) => (
        <Stack>
          {entries.length === 0 && <Empty>{t('history.emptyLog')}</Empty>}
          <PlainList label={t('history.log')}>
            {entries.slice(0, count).map(({ action, version, user, date, remark }, index) => (
              <TimelineEntry
                key={index}
                heading={<Text weight="semibold">{actionLabel(action)}</Text>}
                trailing={version && <Quiet>{formatVersion(version)}</Quiet>}
                who={displayName(user)}
                when={date}
                remark={remark}
              />
            ))}
          </PlainList>
          {entries.length > count && (
            <Button
              size="small"
              onClick={() => {
                setCount(count + PAGE);
              }}
            >
              {t('history.older')}
            </Button>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
