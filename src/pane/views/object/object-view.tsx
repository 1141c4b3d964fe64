import { makeStyles, Text } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { isFault, toAction, type Workflow } from '../../../wcm';
import { Banner } from '../../ui/banner';
import { Empty, Quiet, Row, Stack } from '../../ui/layout';
import { lazy } from '../../ui/lazy';
import { Loaded, OnDemand } from '../../parts/messages/loaded';
import { StateBadge } from '../../parts/status/state-badge';
import { Tabs } from '../../ui/tabs';
import { noteRecent } from '../../state/recent';
import { useTopics } from '../../state/queries/topics';
import { LogTab } from '../../features/history/log-tab';
import { useLastEntry, useLog } from '../../state/queries/use-log';
import { t } from '../../i18n';
import { ObjectPreview } from '../../parts/preview/object-preview';
import { useSession } from '../../state/session/session';
import { useCommand } from '../../state/commands';
import { RejectionRemark } from '../../parts/status/rejection-remark';
import { CopyNotes, DetachButton } from '../../features/check-in/copy-notes';
import { ObjectFacts } from '../../parts/status/facts';
import { MainActions } from './main-actions';
import { useObjectDialog } from './object-dialogs';
import { useAssignedWorkflow, useObject, useOpenBinding } from '../../state/queries/object-queries';

const TABS = {
  preview: ObjectPreview,
  log: LogTab,
  versions: lazy(() => import('../../features/history/versions-tab')),
  properties: lazy(() => import('../../features/properties/properties-tab')),
};
const ReviewPanel = lazy(() => import('../../features/review/review-panel'));
const WorkflowCard = lazy(() => import('../../features/workflow/workflow-card'));
type TabName = keyof typeof TABS;

const labelOf = (tab: TabName): string => t(tab === 'preview' ? 'preview.title' : `history.${tab}`);

const useStyles = makeStyles({
  title: { margin: 0, outlineStyle: 'none' },
  tabs: { margin: '0 -8px', flexWrap: 'wrap' },
});

export function ObjectView({ oid }: { oid: string }): ReactElement {
  const query = useObject(oid);
  const isOpenDocument = useOpenBinding().data?.oid === oid;
  const workflow = useAssignedWorkflow(oid).data ?? undefined;
  // Asked for now, so that the whole view takes one round trip.
  useLog(oid);
  useTopics();
  const isGone = isFault(query.error, 'ObjectNotFoundException');
  return (
    <Stack>
      {isGone ? (
        <Empty>{t('object.gone', { oid })}</Empty>
      ) : (
        <Loaded query={query}>
          {(object) => <ObjectDetails object={object} workflow={workflow} isOpenDocument={isOpenDocument} />}
        </Loaded>
      )}
      {isOpenDocument && (isGone || (query.isError && !query.data)) && <DetachButton />}
    </Stack>
  );
}

function ObjectDetails({
  object,
  workflow,
  isOpenDocument,
}: {
  object: ObjectSummary;
  workflow: Workflow | undefined;
  isOpenDocument: boolean;
}): ReactElement {
  const styles = useStyles();
  const { storage, word } = useSession();
  const heading = useRef<HTMLHeadingElement>(null);
  const [chosen, setTab] = useState<TabName>();
  // The open document is its own preview.
  const tab = chosen ?? (isOpenDocument ? 'log' : 'preview');
  const panel = useRef<HTMLDivElement>(null);
  useCommand((command) => {
    if (command !== 'history' || (word && !isOpenDocument)) return false;
    setTab('versions');
    panel.current?.scrollIntoView({ block: 'center' });
    return true;
  });
  const Panel = TABS[tab];
  const { dialog, show } = useObjectDialog(object);
  const verdict = useLastEntry(object.oid, ['submit', 'reject', 'release', 'directRelease']);
  const isInWork = object.state === 'checked_out' || object.state === 'edited';
  const isBeingCorrected = object.state === 'rejected' || (isInWork && toAction(verdict?.action ?? '') === 'reject');
  useEffect(() => {
    noteRecent(storage, object.oid);
    // The row that was chosen is no longer in view.
    if (document.activeElement?.closest('[hidden]') || document.activeElement === document.body)
      heading.current?.focus({ preventScroll: true });
  }, [storage, object.oid]);
  useEffect(() => {
    document.title = `${object.title} – ${t('common.product')}`;
    return () => void (document.title = t('common.product'));
  }, [object.title]);
  return (
    <>
      <Text as="h2" size={400} weight="semibold" ref={heading} tabIndex={-1} className={styles.title}>
        {object.title}
      </Text>
      <Row>
        <StateBadge object={object} />
        {isOpenDocument && <Quiet>{t('object.inThisDocument')}</Quiet>}
      </Row>
      {isBeingCorrected && (
        <Banner intent="warning">
          <Text weight="semibold">{t('sinceLive.rejected')}</Text>
          <RejectionRemark object={object} atOnce />
        </Banner>
      )}
      <CopyNotes object={object} />
      <OnDemand quiet>
        {(object.state === 'submitted' || object.state === 'deleted') && <ReviewPanel object={object} />}
      </OnDemand>
      <MainActions object={object} inWorkflow={workflow !== undefined} />
      <OnDemand quiet>{workflow && <WorkflowCard object={object} workflow={workflow} />}</OnDemand>
      <ObjectFacts object={object} />
      <Tabs
        size="small"
        className={styles.tabs}
        label={t('object.tabs')}
        selected={tab}
        onSelect={setTab}
        tabs={(Object.keys(TABS) as TabName[]).map((value) => ({ value, label: labelOf(value) }))}
      />
      <div ref={panel} role="tabpanel" aria-label={labelOf(tab)}>
        <OnDemand key={tab}>
          <Panel object={object} onAddRemark={() => show('addRemark')} />
        </OnDemand>
      </div>
      {dialog}
    </>
  );
}
