import { Button, Text } from '@fluentui/react-components';
import { ArrowUpload16Regular } from '@fluentui/react-icons';
import { type ReactElement, useState } from 'react';
import { replaceFile } from '../../../editing/entry/check-in';
import type { ObjectSummary } from '../../../editing/entry/server';
import { t } from '../../i18n';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { readFile, useFileChoice } from '../../parts/forms/file-choice';
import { FileField } from '../../parts/forms/file-field';
import { LinesField } from '../../parts/forms/text-fields';
import { useOperation } from '../../state/operation';
import { useDraft } from '../../state/session/use-draft';
import { FormDialog } from '../../ui/form-dialog';
import { Row } from '../../ui/layout';

function ReplaceFileDialog({ object, onClose }: ObjectDialogProps): ReactElement {
  const { run } = useOperation();
  const choice = useFileChoice();
  const { draft, update, clear } = useDraft(`replace/${object.oid}`, { remark: '' });
  const confirm = (): void =>
    run(async (context) => {
      const file = await readFile(choice.file);
      return file !== undefined && replaceFile(context, object, { file, remark: draft.remark });
    }, clear);
  return (
    <FormDialog
      title={t('finding.replace')}
      confirm={t('finding.replace')}
      canConfirm={choice.file !== undefined}
      isReady={choice.isReadable}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Text>{t('finding.replaceIntro', { title: object.title })}</Text>
      <FileField choice={choice} />
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
    </FormDialog>
  );
}

export default function ReplaceFile({ object }: { object: ObjectSummary }): ReactElement {
  const { busy } = useOperation();
  // The object as it was at the click: the view is refreshed behind the dialog, where nobody sees it.
  const [seen, setSeen] = useState<ObjectSummary>();
  return (
    <>
      {!object.holder && object.actions.includes('checkOut') && (
        <Row>
          <Button size="small" icon={<ArrowUpload16Regular />} disabledFocusable={busy} onClick={() => setSeen(object)}>
            {t('finding.replace')}
          </Button>
        </Row>
      )}
      {seen && <ReplaceFileDialog object={seen} onClose={() => setSeen(undefined)} />}
    </>
  );
}
