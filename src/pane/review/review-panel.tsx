import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { unattended } from '../../editing/context';
import { planFor } from '../../editing/review/release-plan';
import { type ObjectSummary, stampOf } from '../../editing/server/objects';
import { Stack } from '../common/layout';
import { Loaded } from '../common/loaded';
import { useSession } from '../session/session';
import { usePublication } from '../status/use-publication';
import { ReleaseChanges } from './release-changes';
import { RemarkThread } from './remark-thread';

export default function ReviewPanel({ object }: { object: ObjectSummary }): ReactElement {
  const session = useSession();
  const publication = usePublication(object);
  const known = publication.data;
  const planned = useQuery({
    queryKey: ['sinceLive', object.oid, stampOf(object), known?.live?.label, known?.upcoming.length],
    queryFn: () => planFor(unattended(session), object, known),
    enabled: object.state === 'submitted' && known !== undefined,
    staleTime: Infinity,
    gcTime: 0,
    meta: { lasting: true },
  });
  return (
    <Stack>
      <Loaded query={publication}>{(found) => <RemarkThread publication={found} />}</Loaded>
      {planned.isEnabled && <Loaded query={planned}>{(found) => <ReleaseChanges {...found} />}</Loaded>}
    </Stack>
  );
}
