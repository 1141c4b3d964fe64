import { type ReactElement, useState } from 'react';
import { insertReference } from '../../editing/organise/insert-reference';
import type { ObjectSummary } from '../../editing/server/objects';
import { filters } from '../../wcm';
import { FormDialog } from '../common/form-dialog';
import { TextField } from '../common/text-fields';
import { useDebounced } from '../common/use-debounced';
import { NO_CRITERIA, searchFor } from '../find/criteria';
import { useObjectPages } from '../find/object-pages';
import { ObjectRow } from '../find/object-row';
import { PagedList } from '../find/paged-list';
import { t } from '../i18n';
import { useOperation } from '../operations/operation';
import { useSession } from '../session/session';
import type { ObjectDialogProps } from './dialog-props';

/** Those that Word can insert. */
const PICTURE = /^image\/(png|jpe?g|gif)/;

export default function InsertDialog({
  object,
  kind,
  onClose,
}: ObjectDialogProps & { kind: 'link' | 'picture' }): ReactElement {
  const { run } = useOperation();
  const { types } = useSession();
  const [text, setText] = useState('');
  const fitting = types.filter((type) => (kind === 'picture' ? PICTURE.test(type.mimeType ?? '') : !type.template));
  const ofType =
    fitting.length > 0 ? [filters.or(...fitting.map(({ name }) => filters.equal('objectType', name)))] : [];
  const pages = useObjectPages(searchFor({ ...NO_CRITERIA, text: useDebounced(text) }, ofType));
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
