import { Button, Input, makeStyles } from '@fluentui/react-components';
import { Filter20Filled, Filter20Regular, Info20Regular, Search20Regular } from '@fluentui/react-icons';
import { type KeyboardEvent, type ReactElement, type ReactNode, useState } from 'react';
import { conditionsOf, NO_CRITERIA, type ObjectSummary, queryFor, readPageOf } from '../../../editing/entry/server';
import { CheckField } from '../../ui/choice-fields';
import { useKeptScroll } from '../../ui/use-kept-scroll';
import { useNoteTopic } from '../../state/current-topic';
import { lazy } from '../../ui/lazy';
import { Row, Section, Stack } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import { useDebounced } from '../../ui/use-debounced';
import { formatDate, t } from '../../i18n';
import { SelectableList } from '../../features/review/selectable-list';
import { useSession } from '../../state/session/session';
import { useOpenObject } from '../../state/navigation';
import { useObjectPages, usePages } from '../../state/queries/object-pages';
import { PagedList } from '../../parts/lists/paged-list';
import { recentOids } from '../../state/recent';
import { TopicBrowser } from '../../parts/lists/topic-browser';
import { subtopicsOf, useTopics } from '../../state/queries/topics';

const CriteriaFields = lazy(() => import('./criteria-fields'));

const useStyles = makeStyles({ search: { flexGrow: 1, minWidth: 0 } });

/** The arrow keys move between the search box and the rows. */
function moveInResults(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input[type=search], [data-row]')];
  const at = stops.indexOf(event.target as HTMLElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (at < 0 || !step) return;
  event.preventDefault();
  stops[at + step]?.focus();
}

/** Rows show what they are sorted by. */
function creationOf({ createdBy: who, createdDate }: ObjectSummary): string {
  return t('find.createdBy', { who, when: formatDate(createdDate) });
}

export default function FindView({ active }: { active: boolean }): ReactElement {
  const { website, types } = useSession();
  const open = useOpenObject();
  const [criteria, setCriteria] = useState(NO_CRITERIA);
  const [showsFilters, setShowsFilters] = useState(false);
  const [topic, setTopic] = useState(website.rootOid);
  const query = queryFor(useDebounced(criteria), topic, types);
  const topics = useTopics().data;
  const noteTopic = useNoteTopic();
  const browse = (oid: string): void => {
    setTopic(oid);
    noteTopic(oid);
  };
  useKeptScroll(active);
  const hasSubtopics = subtopicsOf(topics, topic).length > 0;
  const isFiltered = criteria.state !== '' || conditionsOf(criteria).length > 0;
  const openTopic = (
    <Button
      appearance="subtle"
      size="small"
      icon={<Info20Regular />}
      aria-label={t('find.openTopic')}
      title={t('find.openTopic')}
      onClick={() => open(topic)}
    />
  );
  return (
    <Stack onKeyDown={moveInResults}>
      <Row spread>
        <Input
          type="search"
          className={useStyles().search}
          aria-label={t('find.search')}
          placeholder={t('finding.placeholder')}
          contentBefore={<Search20Regular />}
          value={criteria.text}
          onChange={(_, { value }) => setCriteria({ ...criteria, text: value })}
        />
        <Button
          appearance={isFiltered ? 'primary' : 'secondary'}
          icon={isFiltered ? <Filter20Filled /> : <Filter20Regular />}
          aria-label={t('find.filters')}
          title={t('find.filters')}
          aria-expanded={showsFilters}
          onClick={() => setShowsFilters(!showsFilters)}
        />
      </Row>
      <OnDemand>{showsFilters && <CriteriaFields criteria={criteria} onChange={setCriteria} />}</OnDemand>
      {query.childrenOf && <TopicBrowser topic={topic} onChange={browse} trailing={openTopic} />}
      {!query.childrenOf && topic !== website.rootOid && (
        <CheckField
          label={t('finding.within', { topic: topics?.get(topic)?.title ?? topic })}
          checked={criteria.within ?? false}
          onChange={(within) => setCriteria({ ...criteria, within })}
        />
      )}
      <SelectableList
        identity={JSON.stringify(query)}
        pages={useObjectPages(query, active)}
        label={t('find.objects')}
        note={criteria.sort === 'created' || criteria.sort === 'author' ? creationOf : undefined}
        empty={!query.childrenOf ? t('find.noHits') : hasSubtopics ? undefined : t('find.emptyTopic')}
      />
      {active && query.childrenOf === website.rootOid && <RecentObjects />}
    </Stack>
  );
}

function RecentObjects(): ReactNode {
  const session = useSession();
  const oids = recentOids(session.storage);
  const pages = usePages(`recent/${oids.join()}`, (start) => readPageOf(session, oids, start));
  if (!pages.page.data?.objects.length) return undefined;
  return (
    <Section heading={t('find.recent')}>
      <PagedList pages={pages} label={t('find.recent')} empty={undefined} />
    </Section>
  );
}
