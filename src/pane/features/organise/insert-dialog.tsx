import { type ReactElement, useState } from 'react';
import { insertReference } from '../../../editing/entry/organise';
import { insertableQuery, type ObjectSummary } from '../../../editing/entry/server';
import { FormDialog } from '../../ui/form-dialog';
import { TextField } from '../../parts/forms/text-fields';
import { useDebounced } from '../../ui/use-debounced';
import { useObjectPages } from '../../state/queries/object-pages';
import { ObjectRow } from '../../parts/lists/object-row';
import { PagedList } from '../../parts/lists/paged-list';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';

export default function InsertDialog({
  object,
  kind,
  onClose,
}: ObjectDialogProps & { kind: 'link' | 'picture' }): ReactElement {
  const { run } = useOperation();
  const { types } = useSession();
  const [text, setText] = useState('');
  const pages = useObjectPages(insertableQuery(kind, useDebounced(text), types));
  const insert = (target: ObjectSummary): void => {
    run((context) => insertReference(context, object, target, kind));
    onClose();
  };
  return (
    <FormDialog steady title={t(`picker.${kind}`)} onClose={onClose}>
      <TextField type="search" label={t('find.placeholder')} value={text} onChange={setText} />
      <PagedList
        pages={pages}
        label={t(`picker.${kind}`)}
        empty={t('find.noHits')}
        row={(target) => <ObjectRow object={target} onOpen={() => insert(target)} />}
      />
    </FormDialog>
  );
}
