import type { ReactElement } from 'react';
import { saveAsNewObject } from '../../editing/check-in/new-object';
import { typeForNew } from '../../editing/server/content-format';
import { Banner } from '../common/banner';
import { ChoiceField } from '../common/choice-fields';
import { FormDialog } from '../common/form-dialog';
import { Quiet } from '../common/layout';
import { LinesField, TextField } from '../common/text-fields';
import { TopicPicker } from '../find/topic-browser';
import { t } from '../i18n';
import { readFile, useFileChoice } from '../object/file-choice';
import { FileField } from '../object/file-field';
import { useOpenBinding } from '../object/queries';
import { useOperation } from '../operations/operation';
import { useSession } from '../session/session';
import { useDraft } from '../session/use-draft';

export default function NewObjectDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { run } = useOperation();
  const { word, types, website } = useSession();
  const bound = useOpenBinding().data;
  const formats = (['docx', 'page'] as const).filter((format) => typeForNew(types, format));
  const { draft, update, clear } = useDraft('new', {
    title: '',
    remark: '',
    topic: website.rootOid,
    format: formats[0] ?? 'docx',
  });
  const choice = useFileChoice();
  const { file } = choice;
  const title = draft.title.trim() || (file?.name.replace(/\.\w+$/, '') ?? '');
  const confirm = (): void =>
    run(async (context) => saveAsNewObject(context, { ...draft, title, file: await readFile(file) }), clear);
  return (
    <FormDialog
      title={t('create.title')}
      confirm={t('actions.create')}
      canConfirm={title !== '' && (word ?? file) !== undefined}
      isReady={choice.isReadable}
      onConfirm={confirm}
      onClose={onClose}
    >
      {word ? <Quiet>{t('create.intro')}</Quiet> : <FileField choice={choice} />}
      {bound?.checkedOut && <Banner intent="info">{t('create.leaves', { title: bound.title })}</Banner>}
      <TextField
        label={t('properties.title')}
        value={draft.title}
        placeholder={title}
        onChange={(typed) => update({ title: typed })}
      />
      {(!file || /\.docx$/i.test(file.name)) && (
        <ChoiceField
          label={t('create.format')}
          value={draft.format}
          options={formats.map((format) => [format, t(`create.${format}`)])}
          onChange={(format) => update({ format })}
        />
      )}
      <TopicPicker topic={draft.topic} onChange={(topic) => update({ topic })} />
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
    </FormDialog>
  );
}
