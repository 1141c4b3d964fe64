import { Button, Text } from '@fluentui/react-components';
import { MoreHorizontal16Regular } from '@fluentui/react-icons';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { listVersions, openVersion, type VersionInfo } from '../../../editing/entry/history';
import type { ObjectSummary } from '../../../editing/entry/server';
import { PlainList, Quiet, Stack } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { MenuButton } from '../../parts/menu-button';
import { StateBadge } from '../../parts/status/state-badge';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { usePublication } from '../../state/queries/use-publication';
import { CompareDialog } from './compare-dialog';
import { TimelineEntry } from '../../ui/timeline';
import { RestoreDialog, VersionPreview } from './version-dialogs';

const PAGE = 50;

export default function VersionsTab({ object }: { object: ObjectSummary }): ReactElement {
  const { wcm } = useSession();
  const [count, setCount] = useState(PAGE);
  return (
    <Loaded
      query={useQuery({
        queryKey: ['versions', object.oid],
        queryFn: () => listVersions(wcm, object),
        staleTime: 0,
      })}
    >
      {(versions) => (
        <Stack>
          <PlainList label={t('history.versions')}>
            {versions.slice(0, count).map((info) => (
              <VersionEntry key={info.label} object={object} info={info} versions={versions} />
            ))}
          </PlainList>
          {versions.length > count && (
            <Button size="small" onClick={() => setCount(count + PAGE)}>
              {t('history.older')}
            </Button>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

function VersionEntry({
  object,
  info,
  versions,
}: {
  object: ObjectSummary;
  info: VersionInfo;
  versions: VersionInfo[];
}): ReactElement {
  const { run } = useOperation();
  const { offers } = useSession();
  const [dialog, setDialog] = useState<'preview' | 'compare' | 'restore'>();
  const { label, version, isReleased } = info;
  const publication = usePublication(object).data;
  const date = publication?.upcoming.find((release) => release.label === label)?.date;
  const isCurrent = label === object.version;
  const onClose = (): void => setDialog(undefined);
  const entries = [
    { label: t('preview.title'), choose: () => setDialog('preview') },
    { label: t('history.openCopy'), choose: () => run((context) => openVersion(context, object, version)) },
    { label: t('history.compare'), choose: () => setDialog('compare') },
    !isCurrent &&
      offers('restoreVersion') &&
      object.actions.includes('restoreVersion') && { label: t('history.restore'), choose: () => setDialog('restore') },
  ];
  const heading = (
    <>
      <Text weight="semibold">{label}</Text>
      {isReleased && <StateBadge object={{ state: date ? 'pending_release' : 'released', stateLabel: '' }} />}
      {label === publication?.live?.label && <Quiet>{t('sinceLive.live')}</Quiet>}
      {isCurrent && <Quiet>{t('history.current')}</Quiet>}
    </>
  );
  const menu = (
    <MenuButton
      size="small"
      appearance="subtle"
      icon={<MoreHorizontal16Regular />}
      label={t('history.versionMenu', { version: label })}
      entries={entries}
    />
  );
  return (
    <TimelineEntry {...info} heading={heading} trailing={menu}>
      {dialog === 'compare' && <CompareDialog object={object} versions={versions} chosen={info} onClose={onClose} />}
      {dialog === 'preview' && <VersionPreview object={object} info={info} onClose={onClose} />}
      {dialog === 'restore' && <RestoreDialog object={object} info={info} onClose={onClose} />}
    </TimelineEntry>
  );
}
