import { Divider, Text } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type EditingContext, unattended } from '../../../editing/entry/context';
import { planFor, type PlannedRelease, planRelease } from '../../../editing/entry/review';
import { type ObjectSummary, readObjects, stampOf, viewableOf, withContent } from '../../../editing/entry/server';
import { effectOfRelease } from '../../../editing/entry/status';
import { Banner } from '../../ui/banner';
import { CheckField } from '../../ui/choice-fields';
import { Disclosure } from '../../ui/disclosure';
import { Stack } from '../../ui/layout';
import { Loaded } from '../messages/loaded';
import { t } from '../../i18n';
import { PreviewFrame } from '../preview/preview-frame';
import { useSession } from '../../state/session/session';
import { Statements } from '../status/statements';
import { titlesOf } from '../messages/check-list';
import { ReleaseChanges } from './release-changes';

/** `forward` is a workflow's last step, which takes no parts along. */
type Releasing = 'release' | 'directRelease' | 'forward';

interface ReleasePlan {
  /** What the user has been shown and may release. Undefined until there is any. */
  objects: ObjectSummary[] | undefined;
  view: ReactNode;
}

async function readPlan(
  context: EditingContext,
  action: Releasing,
  seen: ObjectSummary[],
): Promise<{ planned: PlannedRelease[]; changed: ObjectSummary[] }> {
  const stamps = new Map(seen.map((object) => [object.oid, stampOf(object)]));
  const changed = (await readObjects(context, [...stamps.keys()])).filter(
    (now) => stampOf(now) !== stamps.get(now.oid),
  );
  const objects = seen.filter(({ oid }) => !changed.some((other) => other.oid === oid));
  const planned = await (action === 'forward'
    ? Promise.all(objects.map((object) => planFor(context, object)))
    : planRelease(context, action, objects));
  return { planned, changed };
}

function Changes({ planned, withTitle }: { planned: PlannedRelease; withTitle: boolean }): ReactElement {
  const { object, publication } = planned;
  return (
    <Stack role="group" aria-label={object.title} style={{ gap: '8px' }}>
      {withTitle && <Divider appearance="brand">{object.title}</Divider>}
      <ReleaseChanges {...planned} />
      {!publication.live && (
        <Disclosure summary={t('preview.show')} startsOpen={!withTitle}>
          <PreviewFrame
            identity={[object.oid, stampOf(object)]}
            load={async (context) => viewableOf(context, await withContent(context, object))}
          />
        </Disclosure>
      )}
    </Stack>
  );
}

/** For each object: when it goes live, and what changes then. Without an action, nothing is read. */
export function useReleasePlan(
  action: Releasing | undefined,
  seen: ObjectSummary[],
  dateOf: (planned: PlannedRelease) => Date | undefined = ({ object }) => object.releaseDate,
): ReleasePlan {
  const session = useSession();
  const now = session.wcm.serverTime();
  const [isAgreed, setAgreed] = useState(false);
  const query = useQuery({
    queryKey: ['releasePlan', action, seen.map((object) => [object.oid, stampOf(object)])],
    queryFn: () => readPlan(unattended(session), action ?? 'release', seen),
    enabled: action !== undefined,
    staleTime: Infinity,
    gcTime: 0,
    meta: { lasting: true },
  });
  if (!action) return { objects: seen, view: undefined };
  const all = query.data?.planned ?? [];
  // Nobody in this pane chose that: another client or a workflow step lost the date. A direct release asks by itself.
  const needsConsent =
    action !== 'directRelease' && all.some((it) => (it.publication.askedDate ?? 0) > (dateOf(it) ?? now));
  const isSeveral = seen.length > 1 || all.length > 1;
  const view = (
    <Loaded query={query}>
      {({ changed }) => (
        <>
          {changed.length > 0 && <Banner intent="warning">{t('staging.changed', { list: titlesOf(changed) })}</Banner>}
          {all.map((planned) => (
            <Stack key={planned.object.oid} tight>
              {isSeveral && <Text>{planned.object.title}</Text>}
              <Statements isKey statements={effectOfRelease({ ...planned, now }, dateOf(planned))} />
            </Stack>
          ))}
          {needsConsent && <CheckField label={t('staging.releaseEarly')} checked={isAgreed} onChange={setAgreed} />}
          {all.map((planned) => (
            <Changes key={planned.object.oid} planned={planned} withTitle={isSeveral} />
          ))}
        </>
      )}
    </Loaded>
  );
  return { objects: all.length > 0 && (isAgreed || !needsConsent) ? all.map(({ object }) => object) : undefined, view };
}
