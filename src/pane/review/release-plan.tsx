import { Text } from '@fluentui/react-components';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { unattended } from '../../editing/context';
import { type PlannedRelease, planRelease } from '../../editing/review/release-plan';
import { type ObjectSummary, stampOf } from '../../editing/server/objects';
import { withContent } from '../../editing/server/server-copy';
import { viewableOf } from '../../editing/server/viewable';
import { effectOfRelease } from '../../editing/status/status';
import { Disclosure } from '../common/disclosure';
import { Stack } from '../common/layout';
import { Loaded } from '../common/loaded';
import { t } from '../i18n';
import { PreviewFrame } from '../preview/preview-frame';
import { useSession } from '../session/session';
import { Statements } from '../status/statements';
import { ReleaseChanges } from './release-changes';

/** Without an action, nothing is read. */
export function useReleasePlan(
  action: 'release' | 'directRelease' | undefined,
  objects: ObjectSummary[],
): UseQueryResult<PlannedRelease[]> {
  const session = useSession();
  return useQuery({
    queryKey: ['releasePlan', action, objects.map((object) => [object.oid, stampOf(object)])],
    queryFn: () => planRelease(unattended(session), action ?? 'release', objects),
    enabled: action !== undefined,
    staleTime: Infinity,
    gcTime: 0,
    meta: { lasting: true },
  });
}

interface Props {
  plan: UseQueryResult<PlannedRelease[]>;
  /** The OID of the one object to show, for a step that takes no parts along. */
  only?: string;
  dateOf?: (planned: PlannedRelease) => Date | undefined;
}

/** For each object: when it goes live, and what changes then. */
export function ReleasePlan({ plan, only, dateOf = ({ object }) => object.releaseDate }: Props): ReactElement {
  const now = useSession().wcm.serverTime();
  return (
    <Loaded query={plan}>
      {(all) =>
        all.map((planned) => {
          const { object, publication } = planned;
          if (only && object.oid !== only) return undefined;
          return (
            <Stack key={object.oid} role="group" aria-label={object.title} style={{ gap: '8px' }}>
              {all.length > 1 && !only && (
                <Text size={400} weight="semibold">
                  {object.title}
                </Text>
              )}
              <Statements statements={effectOfRelease({ object, now, publication }, dateOf(planned))} />
              <ReleaseChanges {...planned} />
              {!publication.live && (
                <Disclosure summary={t('preview.show')}>
                  <PreviewFrame
                    identity={[object.oid, stampOf(object)]}
                    load={async (context) => viewableOf(context, await withContent(context, object))}
                  />
                </Disclosure>
              )}
            </Stack>
          );
        })
      }
    </Loaded>
  );
}
