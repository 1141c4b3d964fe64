import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { ArrowLeft16Regular } from '@fluentui/react-icons';
import { useQuery } from '@tanstack/react-query';
import { lazy, type ReactElement, useContext, useState } from 'react';
import { Banner } from '../common/banner';
import { Row, Stack } from '../common/layout';
import { OnDemand } from '../common/loaded';
import { Tabs } from '../common/tabs';
import { t } from '../i18n';
import { DetachButton } from '../object/copy-notes';
import { ObjectView } from '../object/object-view';
import { useOpenBinding } from '../object/queries';
import { OperationStatus } from '../operations/operation-status';
import { useSession } from '../session/session';
import { Header } from './header';
import { NavigationContext, SECTIONS } from './navigation';

const FindView = lazy(() => import('../find/find-view'));
const WorkView = lazy(() => import('../work/work-view'));
const UnfinishedWork = lazy(() => import('../work/unfinished-work'));

const useStyles = makeStyles({
  tabs: { padding: `0 ${tokens.spacingHorizontalXS}`, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  content: { padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}` },
});

export function Sections(): ReactElement {
  const styles = useStyles();
  const { recovery, website } = useSession();
  const navigation = useContext(NavigationContext);
  const binding = useOpenBinding();
  const keepsCopies = useQuery({ queryKey: ['keepsCopies'], queryFn: () => recovery.isAvailable() }).data;
  const boundOid = binding.data?.website === website.name ? binding.data.oid : undefined;
  const oid = navigation.oid ?? boundOid;
  const section = navigation.section ?? (oid ? 'document' : binding.isPending ? undefined : 'find');
  // Once shown, Find stays in the page, so that the user comes back to their search.
  const [findShown, setFindShown] = useState(false);
  if (section === 'find' && !findShown) setFindShown(true);
  return (
    <>
      <Header />
      <main>
        <Tabs
          className={styles.tabs}
          label={t('shell.sections')}
          selected={section ?? 'find'}
          onSelect={navigation.show}
          tabs={SECTIONS.map((value) => ({
            value,
            label: t(`shell.${value}`),
            disabled: value === 'document' && !oid,
          }))}
        />
        <Stack className={styles.content}>
          <OperationStatus />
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
          {section === 'document' && oid && <ObjectView key={oid} oid={oid} />}
          {section === 'find' && !navigation.section && (
            <OnDemand quiet>
              <UnfinishedWork />
            </OnDemand>
          )}
          {findShown && (
            <div hidden={section !== 'find'}>
              <OnDemand>
                <FindView active={section === 'find'} />
              </OnDemand>
            </div>
          )}
          {section === 'work' && (
            <OnDemand>
              <WorkView />
            </OnDemand>
          )}
        </Stack>
      </main>
    </>
  );
}
