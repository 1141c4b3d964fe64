import { Input } from '@fluentui/react-components';
import { Folder20Filled, Search20Regular } from '@fluentui/react-icons';
import { type ReactElement, useDeferredValue, useState } from 'react';
import { filters } from '../../wcm';
import { PlainList, Stack } from '../common/layout';
import { t } from '../i18n';
import { useSession } from '../session/session';
import { ListRow } from './list-row';
import { oneOf, useObjectPages } from './object-pages';
import { PagedList } from './paged-list';
import { TopicPath } from './topic-path';
import { isTopicFilter, pathTo, subtopicsOf, useTopics } from './topics';

export default function FindView({ active }: { active: boolean }): ReactElement {
  const { website, types } = useSession();
  const [typed, setTyped] = useState('');
  const [topic, setTopic] = useState(website.rootOid);
  const text = useDeferredValue(typed.trim());
  const topics = useTopics().data;
  const isTopic = isTopicFilter(types);
  const pages = useObjectPages(
    text
      ? { conditions: [filters.or(filters.contains('title', text), oneOf([text]))] }
      : { conditions: isTopic ? [filters.not(isTopic)] : [], childrenOf: topic },
    active,
  );
  const subtopics = text ? [] : subtopicsOf(topics, topic);
  return (
    <Stack>
      <Input
        type="search"
        aria-label={t('find.search')}
        placeholder={t('find.placeholder')}
        contentBefore={<Search20Regular />}
        value={typed}
        onChange={(_, { value }) => {
          setTyped(value);
        }}
      />
      {!text && <TopicPath path={pathTo(topics, topic)} onChoose={setTopic} />}
      <PlainList label={t('find.topics')}>
        {subtopics.map(({ oid, title }) => (
          <ListRow
            key={oid}
            icon={<Folder20Filled />}
            title={title}
            onOpen={() => {
              setTopic(oid);
            }}
          />
        ))}
      </PlainList>
      <PagedList
        pages={pages}
        label={t('find.objects')}
        empty={text ? t('find.noHits') : subtopics.length > 0 ? undefined : t('find.emptyTopic')}
      />
    </Stack>
  );
}
