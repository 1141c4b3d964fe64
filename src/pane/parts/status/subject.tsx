import { Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { pathTo, useTopics } from '../../state/queries/topics';
import { Quiet, Stack } from '../../ui/layout';

/** The object that a dialog is about. Its place and file name tell it from others of the same title. */
export function Subject({ object, isTarget }: { object: ObjectSummary; isTarget?: boolean }): ReactElement {
  const topics = pathTo(useTopics().data, object.topic).map(({ title }) => title);
  const fileName = object.url?.split('/').at(-1);
  return (
    <Stack tight>
      <Text weight="semibold">{t(isTarget ? 'subject.target' : 'subject.title', { title: object.title })}</Text>
      <Quiet>{[...topics, fileName].filter(Boolean).join(' › ')}</Quiet>
    </Stack>
  );
}
