import type { ReactElement } from 'react';
import { detach } from '../../../editing/entry/check-out';
import { FormDialog } from '../../ui/form-dialog';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useOpenBinding } from '../../state/queries/object-queries';

export default function DetachDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { run } = useOperation();
  const title = useOpenBinding().data?.title;
  const name = t('actions.detach');
  return (
    <FormDialog title={name} confirm={name} onConfirm={() => run(detach)} onClose={onClose}>
      {t('object.detachText', { title })}
    </FormDialog>
  );
}
