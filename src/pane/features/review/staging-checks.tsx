import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { unattended } from '../../../editing/entry/context';
import {
  checkObject,
  type StagingAction,
  wasNeverReleased,
  wasNeverSubmitted,
  withReferenceProblems,
} from '../../../editing/entry/review';
import type { ObjectSummary } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { FlawList, maySubmit, titlesOf, UnsubmittedLinks } from '../../parts/messages/check-list';

/** Each takes a download. */
const MAX_CHECKED = 25;

interface StagingChecks {
  isPending: boolean;
  /** The linked objects that the user wants to submit too. */
  along: ObjectSummary[];
  view: ReactNode;
}

/** What the user should know before a staging action. None of it is a bar. */
export function useStagingChecks(action: StagingAction, objects: ObjectSummary[]): StagingChecks {
  const session = useSession();
  const [along, setAlong] = useState(false);
  const oids = objects.map(({ oid }) => oid);
  const publishes = action === 'submit' || action === 'release' || action === 'directRelease';
  const fresh = { staleTime: 0, gcTime: 0, meta: { lasting: true } };
  const references = useQuery({
    ...fresh,
    queryKey: ['references', action, oids],
    queryFn: () => withReferenceProblems(session.wcm, action, objects),
  });
  const content = useQuery({
    ...fresh,
    queryKey: ['checks', oids],
    queryFn: () => Promise.all(objects.map((object) => checkObject(unattended(session), object))),
    enabled: publishes && objects.length <= MAX_CHECKED,
  });
  const linked = [...new Map(content.data?.flatMap((found) => found.linked).map((it) => [it.oid, it])).values()];
  const unready = linked
    .filter(action === 'submit' ? wasNeverSubmitted : wasNeverReleased)
    .filter(({ oid }) => !oids.includes(oid));
  const flagged = references.data ?? [];
  const view = (
    <>
      {references.isError && <Banner intent="warning">{t('review.referencesUnknown')}</Banner>}
      {content.isError && <Banner intent="warning">{t('checks.unknown')}</Banner>}
      {publishes && !content.isEnabled && <Banner intent="info">{t('checks.tooMany')}</Banner>}
      {content.data?.map(({ flaws }, at) => (
        <FlawList key={at} flaws={flaws} title={objects.length > 1 ? objects[at]?.title : undefined} />
      ))}
      {action === 'submit' && <UnsubmittedLinks objects={unready} along={along} onChange={setAlong} />}
      {action !== 'submit' && unready.length > 0 && (
        <Banner intent="warning">{t('warnings.linksToUnreleased', { list: titlesOf(unready) })}</Banner>
      )}
      {flagged.length > 0 && unready.length === 0 && !content.isLoading && (
        <Banner intent="warning">
          {t(publishes ? 'warnings.needsUnready' : 'warnings.linkedFromOthers', { list: titlesOf(flagged) })}
        </Banner>
      )}
    </>
  );
  return { view, isPending: references.isPending || content.isLoading, along: along ? unready.filter(maySubmit) : [] };
}
