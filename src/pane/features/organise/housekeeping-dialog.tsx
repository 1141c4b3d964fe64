import { type ReactElement, useState } from 'react';
import { addRemark, copyObject, moveObject } from '../../../editing/entry/organise';
import { TopicPicker } from '../../parts/lists/topic-browser';
import { Subject } from '../../parts/status/subject';
import { t } from '../../i18n';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { RemarkDialog } from '../../parts/forms/remark-dialog';

export default function HousekeepingDialog({
  object,
  action,
  onClose,
}: ObjectDialogProps & { action: 'addRemark' | 'copy' | 'move' }): ReactElement {
  const [topic, setTopic] = useState(object.topic ?? object.oid);
  const common = { name: t(`actions.${action}`), draftName: `${action}/${object.oid}`, onClose };
  if (action === 'addRemark')
    return (
      <RemarkDialog {...common} needsRemark job={(context, { remark }) => addRemark(context, object, remark)}>
        <Subject object={object} />
      </RemarkDialog>
    );
  const place = action === 'copy' ? copyObject : moveObject;
  return (
    <RemarkDialog
      {...common}
      canConfirm={action === 'copy' || topic !== object.topic}
      job={(context, { remark }) => place(context, object, topic, remark)}
    >
      <Subject object={object} />
      <TopicPicker topic={topic} onChange={setTopic} />
    </RemarkDialog>
  );
}
