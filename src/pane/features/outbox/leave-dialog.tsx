import { Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { FormDialog } from '../../ui/form-dialog';
import { t } from '../../i18n';

interface Props {
  titles: string[];
  onLeave: () => void;
  onClose: () => void;
}

export default function LeaveDialog({ titles, onLeave, onClose }: Props): ReactElement {
  return (
    <FormDialog title={t('outbox.leaveTitle')} confirm={t('outbox.leave')} onConfirm={onLeave} onClose={onClose}>
      <Text>{t('outbox.leaveText')}</Text>
      {titles.map((title, index) => (
        <Text key={index} weight="semibold">
          {title}
        </Text>
      ))}
    </FormDialog>
  );
}
