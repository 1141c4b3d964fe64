import { Button, Text } from '@fluentui/react-components';
import { Comment16Regular } from '@fluentui/react-icons';
import { type ReactElement, useState } from 'react';
import { displayName, type ObjectSummary } from '../../../editing/entry/server';
import { valueText } from '../../../editing/entry/organise';
import { formatVersion, type LogEntry } from '../../../wcm';
import { Banner } from '../../ui/banner';
import { Empty, PlainList, Quiet, Row, Stack } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { actionLabel, remarkText } from '../../parts/status/log-words';
import { TimelineEntry } from '../../ui/timeline';
import { LOG_PAGE, useLog } from '../../state/queries/use-log';

function Entry({ entry }: { entry: LogEntry }): ReactElement {
  const { action, version, user, date, extra } = entry;
  return (
    <TimelineEntry
      heading={<Text weight="semibold">{actionLabel(action)}</Text>}
      trailing={version && <Quiet>{formatVersion(version)}</Quiet>}
      who={displayName(user)}
      when={date}
      remark={remarkText(entry)}
    >
      {Object.entries({ ...version?.extra, ...extra }).map(
        ([name, value]) => valueText(value) && <Quiet key={name}>{`${name}: ${valueText(value)}`}</Quiet>,
      )}
    </TimelineEntry>
  );
}

export function LogTab({ object, onAddRemark }: { object: ObjectSummary; onAddRemark: () => void }): ReactElement {
  const { offers, server } = useSession();
  const [count, setCount] = useState(LOG_PAGE);
  const isGuessed = server.openTypes.some(
    ({ name, fields }) => /^(LogEntry|Version)$/.test(name) && fields.some(({ candidates }) => candidates),
  );
  return (
    <Stack>
      {offers('addRemark') && (
        <Row>
          <Button size="small" appearance="subtle" icon={<Comment16Regular />} onClick={onAddRemark}>
            {t('actions.addRemark')}
          </Button>
        </Row>
      )}
      <Loaded query={useLog(object.oid, count)}>
        {(entries) => (
          <>
            {entries.length === 0 && <Empty>{t('history.emptyLog')}</Empty>}
            <PlainList label={t('history.log')}>
              {entries.slice(0, count).map((entry, index) => (
                <Entry key={index} entry={entry} />
              ))}
            </PlainList>
            {entries.length > count && (
              <Button size="small" onClick={() => setCount(count + LOG_PAGE)}>
                {t('history.older')}
              </Button>
            )}
          </>
        )}
      </Loaded>
      {isGuessed && <Banner intent="info">{t('history.guessed')}</Banner>}
    </Stack>
  );
}
