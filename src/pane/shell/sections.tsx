import { makeStyles, Tab, TabList, tokens } from '@fluentui/react-components';
import { lazy, type ReactElement, useState } from 'react';
import { Stack } from '../common/layout';
import { OnDemand } from '../common/loaded';
import { t } from '../i18n';
import { ObjectView } from '../object/object-view';
import { useOpenBinding } from '../object/queries';
import { OperationStatus } from '../operations/operation-status';
import { Header } from './header';
import { OpenObjectContext } from './navigation';

const FindView = lazy(() => import('../find/find-view'));

type Section = 'document' | 'find';

const useStyles = makeStyles({
  tabs: { padding: `0 ${tokens.spacingHorizontalXS}`, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  content: { padding: tokens.spacingHorizontalL },
});

export function Sections(): ReactElement {
  const styles = useStyles();
  const binding = useOpenBinding();
  const [chosenOid, setChosenOid] = useState(new URLSearchParams(location.search).get('oid') ?? undefined);
  const [chosenSection, setSection] = useState<Section>();
  const oid = chosenOid ?? binding.data?.oid;
  const section = chosenSection ?? (oid ? 'document' : 'find');
  const open = (next: string): void => {
    setChosenOid(next);
    setSection('document');
  };
  return (
    <OpenObjectContext value={open}>
      <Header />
      <main>
        <TabList
          className={styles.tabs}
          aria-label={t('shell.sections')}
          selectedValue={section}
          onTabSelect={(_, { value }) => {
            setSection(value as Section);
          }}
        >
          <Tab value="document" disabled={!oid}>
            {t('shell.document')}
          </Tab>
          <Tab value="find">{t('shell.find')}</Tab>
        </TabList>
        <Stack className={styles.content}>
          <OperationStatus />
          {section === 'document' && oid && <ObjectView key={oid} oid={oid} />}
          <div hidden={section !== 'find'}>
            <OnDemand>
              <FindView />
            </OnDemand>
          </div>
        </Stack>
      </main>
    </OpenObjectContext>
  );
}
