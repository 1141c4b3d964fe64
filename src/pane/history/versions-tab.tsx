import { Text } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { ObjectSummary } from '../../editing/objects';
import { compareVersions, formatVersion } from '../../wcm';
import { PlainList } from '../common/layout';
import { Loaded } from '../common/loaded';
import { t } from '../i18n';
import { useSession } from '../session/session';
import { TimelineEntry } from './timeline';

export default function VersionsTab({ object: { oid } }: { object: ObjectSummary }): ReactElement {
  const { wcm } = useSession();
  return (
    <Loaded query={useQuery({ queryKey: ['versions', oid], queryFn: () => wcm.getVersionList({ oid }) })}>
      {(versions) => (
        <PlainList label={t('history.versions')}>
          {versions
            .toSorted(compareVersions)
            .reverse()
            .map(formatVersion)
            .map((version) => (
              <TimelineEntry key={version} heading={<Text weight="semibold">{version}</Text>} />
            ))}
        </PlainList>
      )}
    </Loaded>
  );
}
