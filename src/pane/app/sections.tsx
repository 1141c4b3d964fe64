import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ArrowLeft16Regular } from '@fluentui/react-icons';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useContext, useId, useState } from 'react';
import { Banner } from '../ui/banner';
import { Row, Stack } from '../ui/layout';
import { lazy } from '../ui/lazy';
import { OnDemand } from '../parts/messages/loaded';
import { Tabs } from '../ui/tabs';
import { t } from '../i18n';
import { DetachButton } from '../features/check-in/copy-notes';
import { ObjectView } from '../views/object/object-view';
import { useOpenBinding } from '../state/queries/object-queries';
import { OperationStatus } from './operations/operation-status';
import { useSession } from '../state/session/session';
import { loadWorkView } from '../views/work/load-work-view';
import { Header } from './header';
import { NavigationContext, SECTIONS } from '../state/navigation';
import { useRibbon } from './use-ribbon';
import { useWide } from '../ui/use-wide';

const FindView = lazy(() => import('../views/find/find-view'));
const StartView = lazy(() => import('../views/start/start-view'));
const WorkView = lazy(loadWorkView);
const UnfinishedWork = lazy(() => import('../views/work/unfinished-work'));

const Background = lazy(() => import('./background'));
const WorkCount = lazy(() => import('../views/work/work-count'));

const useStyles = makeStyles({
  top: { position: 'sticky', top: 0, zIndex: 2, backgroundColor: tokens.colorNeutralBackground1 },
  tabs: { padding: `0 ${tokens.spacingHorizontalS}`, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  // A message comes and goes in this room, so that the end of the page doesn't jump.
  content: { padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL} 128px` },
  frame: { display: 'flex', flexDirection: 'column', height: 'calc(100dvh - var(--dock-height))' },
  fill: { display: 'flex', flexDirection: 'column', flex: '1 1 0', minHeight: 0, paddingBottom: 0, overflowY: 'auto' },
  columns: {
    display: 'grid',
    gridTemplate: 'minmax(0, 1fr) / 392px minmax(0, 1fr)',
    flex: '1 1 0',
    minHeight: '200px',
    margin: `0 calc(-1 * ${tokens.spacingHorizontalL})`,
    '& > *': {
      position: 'relative',
      overflowY: 'auto',
      padding: `2px ${tokens.spacingHorizontalL} ${tokens.spacingVerticalXXL}`,
    },
    '& > :last-child': { borderLeft: `1px solid ${tokens.colorNeutralStroke2}` },
  },
});

export function Sections(): ReactElement {
  const styles = useStyles();
  const { recovery, website, word } = useSession();
  const isWide = useWide() && !word;
  const countId = useId();
  const navigation = useContext(NavigationContext);
  const binding = useOpenBinding();
  const keepsCopies = useQuery({ queryKey: ['keepsCopies'], queryFn: () => recovery.isAvailable() }).data;
  const boundOid = binding.data?.website === website.name ? binding.data.oid : undefined;
  const oid = navigation.oid ?? boundOid;
  const section = navigation.section ?? (oid ? 'document' : binding.isPending ? undefined : 'find');
  useRibbon(boundOid);
  const [lastList, setLastList] = useState<'find' | 'work'>('find');
  if (section && section !== 'document' && section !== lastList) setLastList(section);
  const list = isWide ? lastList : section;
  const showsObject = isWide || section === 'document';
  // Once shown, Find stays in the page, so that the user comes back to their search.
  const [findShown, setFindShown] = useState(false);
  if (list === 'find' && !findShown) setFindShown(true);
  const count = (
    <OnDemand quiet>
      <WorkCount id={countId} />
    </OnDemand>
  );
  const start = (
    <OnDemand quiet>
      <StartView hasColumn={showsObject} />
    </OnDemand>
  );
  return (
    <div className={isWide ? styles.frame : undefined}>
      <div role="banner" className={styles.top}>
        <Header />
        <Tabs
          className={styles.tabs}
          label={t('shell.sections')}
          selected={list ?? 'find'}
          onSelect={navigation.show}
          tabs={SECTIONS.filter((value) => !isWide || value !== 'document').map((value) => ({
            value,
            label: t(`shell.${value}`),
            disabled: value === 'document' && !oid,
            ...(value === 'work' && { badge: count, describedBy: countId }),
          }))}
        />
      </div>
      <main className={isWide ? styles.fill : undefined}>
        <Stack className={mergeClasses(styles.content, isWide && styles.fill)}>
          <OperationStatus />
          <OnDemand quiet>
            <Background />
          </OnDemand>
          {keepsCopies === false && <Banner intent="info">{t('work.noStorage')}</Banner>}
          {binding.data && !boundOid && (
            <Banner intent="warning">
              {t('object.foreign', { ...binding.data })}
              <DetachButton />
            </Banner>
          )}
          {section === 'document' && boundOid && boundOid !== oid && (
            <Row>
              <Button
                size="small"
                appearance="subtle"
                icon={<ArrowLeft16Regular />}
                onClick={() => navigation.open(boundOid)}
              >
                {t('shell.backToDocument')}
              </Button>
            </Row>
          )}
          <div className={isWide ? styles.columns : undefined}>
            <div>
              <Stack>
                {list === 'find' && !navigation.section && (
                  <OnDemand quiet>
                    <UnfinishedWork />
                  </OnDemand>
                )}
                {findShown && (
                  <div hidden={list !== 'find'}>
                    <OnDemand>
                      <FindView active={list === 'find'} />
                    </OnDemand>
                  </div>
                )}
                <OnDemand>{list === 'work' && <WorkView />}</OnDemand>
              </Stack>
            </div>
            {showsObject && <div key={oid}>{oid ? <ObjectView oid={oid} /> : start}</div>}
            {!showsObject && list === 'find' && !navigation.section && start}
          </div>
        </Stack>
      </main>
    </div>
  );
}
