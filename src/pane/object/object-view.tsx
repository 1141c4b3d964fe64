import { makeStyles, Subtitle2, Tab, TabList } from '@fluentui/react-components';
import { lazy, type ReactElement, useState } from 'react';
import { Quiet, Row, Stack } from '../common/layout';
import { Loaded, OnDemand } from '../common/loaded';
import { StateBadge } from '../common/state-badge';
import { t } from '../i18n';
import { CopyNotes } from './copy-notes';
import { ObjectFacts } from './facts';
import { MainActions } from './main-actions';
import { useObject, useOpenBinding } from './queries';

const TABS = { log: lazy(() => import('../history/log-tab')), versions: lazy(() => import('../history/versions-tab')) };
type TabName = keyof typeof TABS;

const useStyles = makeStyles({ title: { margin: 0 }, tabs: { marginLeft: '-8px' } });

export function ObjectView({ oid }: { oid: string }): ReactElement {
  const styles = useStyles();
  const [tab, setTab] = useState<TabName>('log');
  const binding = useOpenBinding().data;
  const Panel = TABS[tab];
  return (
    <Loaded query={useObject(oid)}>
      {(object) => (
        <Stack>
          <Subtitle2 as="h2" className={styles.title}>
            {object.title}
          </Subtitle2>
          <Row>
            <StateBadge object={object} />
            {binding?.oid === oid && <Quiet>{t('object.inThisDocument')}</Quiet>}
          </Row>
          <ObjectFacts object={object} />
          <CopyNotes object={object} />
          <MainActions object={object} />
          <TabList
            size="small"
            className={styles.tabs}
            aria-label={t('object.tabs')}
            selectedValue={tab}
            onTabSelect={(_, { value }) => {
              setTab(value as TabName);
            }}
          >
            <Tab value="log">{t('history.log')}</Tab>
            <Tab value="versions">{t('history.versions')}</Tab>
          </TabList>
          <div role="tabpanel" aria-label={t(`history.${tab}`)}>
            <OnDemand key={tab}>
              <Panel object={object} />
            </OnDemand>
          </div>
        </Stack>
      )}
    </Loaded>
  );
}
