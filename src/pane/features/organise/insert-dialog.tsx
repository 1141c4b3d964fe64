import { type ReactElement, useState } from 'react';
import { insertReference } from '../../../editing/entry/organise';
import { findByText, insertableQuery, liveOnes, type ObjectSummary } from '../../../editing/entry/server';
import { FormDialog } from '../../ui/form-dialog';
import { Quiet } from '../../ui/layout';
import { TopicBrowser } from '../../parts/lists/topic-browser';
import { TextField } from '../../parts/forms/text-fields';
import { useDebounced } from '../../ui/use-debounced';
import { usePages } from '../../state/queries/object-pages';
import { ObjectRow } from '../../parts/lists/object-row';
import { PagedList } from '../../parts/lists/paged-list';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { Thumbnail } from './thumbnail';

export default function InsertDialog({
  object,
  kind,
  onClose,
}: ObjectDialogProps & { kind: 'link' | 'picture' }): ReactElement {
  const { run } = useOperation();
  const session = useSession();
  const [text, setText] = useState('');
  const [topic, setTopic] = useState(session.website.rootOid);
  const query = insertableQuery(kind, useDebounced(text), session.types, topic);
  const pages = usePages(
    `${kind}/${JSON.stringify(query)}`,
    async (start) => {
      const page = await findByText(session, query, start);
      // A new picture is submitted along with its page.
      return kind === 'link' ? { ...page, objects: await liveOnes(session, page.objects) } : page;
    },
    { scrollsOn: true },
  );
  const insert = (target: ObjectSummary): void => {
    run((context) => insertReference(context, object, target, kind));
    onClose();
  };
  return (
    <FormDialog steady title={t(`picker.${kind}`)} onClose={onClose}>
      <TextField type="search" label={t('finding.placeholder')} value={text} onChange={setText} />
      {kind === 'link' && (
        <>
          <TopicBrowser topic={topic} onChange={setTopic} pathOnly={Boolean(query.text)} />
          <Quiet>{t('finding.onlyLive')}</Quiet>
        </>
      )}
      <PagedList
        pages={pages}
        label={t(`picker.${kind}`)}
        empty={t('find.noHits')}
        row={(target) => (
          <ObjectRow
            object={target}
            icon={kind === 'picture' ? <Thumbnail object={target} /> : undefined}
            onOpen={() => insert(target)}
          />
        )}
      />
    </FormDialog>
  );
}
