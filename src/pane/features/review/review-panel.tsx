import { Field, Radio, RadioGroup } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { unattended } from '../../../editing/entry/context';
import { changesSince, lastRejection } from '../../../editing/entry/history';
import { planFor } from '../../../editing/entry/review';
import { isMe, type ObjectSummary, type Publication, type Release, stampOf } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { Stack } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { usePublication } from '../../state/queries/use-publication';
import { Comparison, ReleaseChanges } from '../../parts/changes/release-changes';
import { RemarkThread } from './remark-thread';
import { ReviewDesk } from './review-desk';

/** The key holds all that these depend on. */
const KEPT = { staleTime: Infinity, gcTime: 0, meta: { lasting: true } };

interface Props {
  object: ObjectSummary;
  publication: Publication;
}

function SinceLive({ object, publication }: Props): ReactElement {
  const session = useSession();
  const planned = useQuery({
    ...KEPT,
    queryKey: ['sinceLive', object.oid, stampOf(object), publication.live?.label, publication.upcoming.length],
    queryFn: () => planFor(unattended(session), object, publication),
  });
  return <Loaded query={planned}>{(found) => <ReleaseChanges {...found} withRedline />}</Loaded>;
}

function SinceRejection({ object, rejected }: { object: ObjectSummary; rejected: Release }): ReactElement {
  const session = useSession();
  const since = useQuery({
    ...KEPT,
    queryKey: ['sinceRejection', object.oid, stampOf(object), rejected.label],
    queryFn: () => changesSince(unattended(session), object, rejected),
  });
  return (
    <Loaded query={since}>
      {(found) => <Comparison {...found} object={object} heading="sinceRejection" withRedline />}
    </Loaded>
  );
}

function Changes(props: Props): ReactElement {
  const session = useSession();
  const [baseline, setBaseline] = useState('live');
  const rejected = lastRejection(props.publication, (user) => isMe(session, user));
  return (
    <>
      {rejected && (
        <Field label={t('sinceLive.baseline')}>
          <RadioGroup value={baseline} onChange={(_, { value }) => setBaseline(value)}>
            <Radio value="live" label={t('sinceLive.theLive')} />
            <Radio value="rejection" label={t(rejected.isMine ? 'sinceLive.myRejection' : 'sinceLive.theRejection')} />
          </RadioGroup>
        </Field>
      )}
      {rejected && baseline === 'rejection' ? (
        <SinceRejection object={props.object} rejected={rejected} />
      ) : (
        <SinceLive {...props} />
      )}
    </>
  );
}

export default function ReviewPanel({ object }: { object: ObjectSummary }): ReactElement {
  const toRead = (
    <Loaded query={usePublication(object)}>
      {(publication) => (
        <Stack>
          <RemarkThread publication={publication} />
          {object.state === 'submitted' && <Changes object={object} publication={publication} />}
        </Stack>
      )}
    </Loaded>
  );
  if (!object.actions.includes('release') && !object.actions.includes('destroy')) return toRead;
  return (
    <ReviewDesk object={object}>
      {object.state === 'deleted' && (
        <Banner intent="warning">{t('desk.deletion', { who: object.modifiedBy, title: object.title })}</Banner>
      )}
      {toRead}
    </ReviewDesk>
  );
}
