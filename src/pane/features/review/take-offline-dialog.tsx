import { Text } from '@fluentui/react-components';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { takeOffline, withReferenceProblems } from '../../../editing/entry/review';
import { Banner } from '../../ui/banner';
import { FormDialog } from '../../ui/form-dialog';
import { formatDate, t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { usePublication } from '../../state/queries/use-publication';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';

export default function TakeOfflineDialog({ object, onClose }: ObjectDialogProps): ReactElement {
  const { run } = useOperation();
  const { wcm } = useSession();
  const { oid, title } = object;
  const scheduled = usePublication(object).data?.upcoming.find(({ date }) => date);
  const linked = useQuery({
    queryKey: ['references', 'delete', [oid]],
    queryFn: () => withReferenceProblems(wcm, 'delete', [object]),
    gcTime: 0,
  }).data;
  const queryClient = useQueryClient();
  // The object itself stays as it is, so nothing else would tell the views that what they show is out of date.
  const forgetWhatWasLive = (): Promise<void> => queryClient.resetQueries({ queryKey: ['publication', oid] });
  const name = t('actions.takeOffline');
  return (
    <FormDialog
      title={name}
      confirm={name}
      onConfirm={() => run((context) => takeOffline(context, object).finally(forgetWhatWasLive))}
      onClose={onClose}
    >
      <Text>{t('offline.text', { title })}</Text>
      {object.type.topic && <Text>{t('offline.topic')}</Text>}
      {scheduled && (
        <Banner intent="warning">
          {t('offline.scheduled', { version: scheduled.label, when: formatDate(scheduled.date) })}
        </Banner>
      )}
      {Boolean(linked?.length) && <Banner intent="warning">{t('offline.linked', { title })}</Banner>}
    </FormDialog>
  );
}
