import { Text } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { unattended } from '../../editing/context';
import { type SinceLive, sinceLive } from '../../editing/history/since-live';
import { displayName, type ObjectSummary, stampOf } from '../../editing/server/objects';
import { Differences } from '../common/differences';
import { Empty, Quiet, Section, SectionHeading, Stack } from '../common/layout';
import { Loaded } from '../common/loaded';
import { useLastEntry } from '../history/use-log';
import { formatDate, t } from '../i18n';
import { asDifferences } from '../properties/property-changes';
import { useSession } from '../session/session';

function Submitter({ object }: { object: ObjectSummary }): ReactNode {
  const isDeletion = object.state === 'deleted';
  const entry = useLastEntry(object.oid, [isDeletion ? 'delete' : 'submit']);
  if (!entry) return undefined;
  const facts = { who: displayName(entry.user), when: formatDate(entry.date) };
  return (
    <Stack tight>
      <Quiet>{t(isDeletion ? 'sinceLive.deletedBy' : 'sinceLive.submittedBy', facts)}</Quiet>
      <Text italic={!entry.remark} style={{ whiteSpace: 'pre-wrap' }}>
        {entry.remark?.trim() ? entry.remark : t('sinceLive.noRemark')}
      </Text>
    </Stack>
  );
}

function Changes({ live, changes, properties }: SinceLive): ReactElement {
  const all = [...asDifferences(properties ?? []), ...changes];
  return (
    <Section heading={t('sinceLive.title', { version: live.label })}>
      {all.length > 0 && <Differences differences={all} />}
      {!properties && <Empty>{t('sinceLive.propertiesUnknown')}</Empty>}
      {properties && all.length === 0 && <Empty>{t('sinceLive.none')}</Empty>}
    </Section>
  );
}

export default function ReviewPanel({ object }: { object: ObjectSummary }): ReactElement {
  const session = useSession();
  const query = useQuery({
    queryKey: ['sinceLive', object.oid, stampOf(object)],
    queryFn: () => sinceLive(unattended(session), object),
    enabled: object.state === 'submitted',
    staleTime: Infinity,
    gcTime: 0,
    meta: { lasting: true },
  });
  return (
    <Stack>
      <Submitter object={object} />
      {query.isEnabled && (
        <Loaded query={query}>
          {(found) => (found ? <Changes {...found} /> : <SectionHeading>{t('sinceLive.new')}</SectionHeading>)}
        </Loaded>
      )}
    </Stack>
  );
}
