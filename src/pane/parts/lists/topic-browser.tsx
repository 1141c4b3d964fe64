import { Button, Text } from '@fluentui/react-components';
import { Folder20Filled } from '@fluentui/react-icons';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { PAGE_SIZE } from '../../../editing/entry/server';
import { PlainList, Row, Stack } from '../../ui/layout';
import { Loaded } from '../messages/loaded';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { ListRow } from '../../ui/list-row';
import { TopicPath } from './topic-path';
import { pathTo, subtopicsOf, useTopics } from '../../state/queries/topics';

interface Props {
  topic: string;
  onChange: (topic: string) => void;
  /** At the end of the path's line. */
  trailing?: ReactNode;
  /** Leaves the subtopics out, to make room for a search's results. */
  pathOnly?: boolean;
}

/** The tree of topics, one level at a time, which is all that a narrow pane has room for. */
export function TopicBrowser({ topic, onChange, trailing, pathOnly }: Props): ReactElement {
  const { website } = useSession();
  const [shown, setShown] = useState(PAGE_SIZE);
  const place = useRef<HTMLDivElement>(null);
  const choose = (oid: string): void => {
    // The chosen row is about to leave the page.
    place.current?.focus();
    setShown(PAGE_SIZE);
    onChange(oid);
  };
  return (
    <Loaded query={useTopics()}>
      {(topics) => {
        const subtopics = pathOnly ? [] : subtopicsOf(topics, topic);
        return (
          <Stack tight ref={place} tabIndex={-1} style={{ outline: 'none' }}>
            <Row spread>
              <TopicPath path={pathTo(topics, topics.has(topic) ? topic : website.rootOid)} onChoose={choose} />
              {trailing}
            </Row>
            <PlainList label={t('find.topics')}>
              {subtopics.slice(0, shown).map(({ oid, title }) => (
                <ListRow key={oid} icon={<Folder20Filled />} title={title} onOpen={() => choose(oid)} />
              ))}
            </PlainList>
            {subtopics.length > shown && (
              <Button size="small" onClick={() => setShown(shown + 4 * PAGE_SIZE)}>
                {t('find.moreTopics')}
              </Button>
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}

export function TopicPicker(props: Props): ReactElement {
  return (
    <Stack tight role="group" aria-label={t('find.topic')}>
      <Text>{t('find.topic')}</Text>
      <TopicBrowser {...props} />
    </Stack>
  );
}
