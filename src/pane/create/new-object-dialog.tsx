import type { ReactElement } from 'react';
import { saveAsNewObject } from '../../editing/check-in/new-object';
import { typeForNew, typesForNew } from '../../editing/server/content-format';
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
  const formats = (['docx', 'page'] as const).filter((format) => typesForNew(types, format).length > 0);
  const { draft, update, clear } = useDraft('new', {
    title: '',
    remark: '',
    topic: website.rootOid,
    format: formats[0] ?? 'docx',
    type: '',
  });
  const choice = useFileChoice();
  const { file } = choice;
  const title = draft.title.trim() || (file?.name.replace(/\.\w+$/, '') ?? '');
  const isWordFile = !file || /\.docx$/i.test(file.name);
  const fitting = isWordFile ? typesForNew(types, draft.format) : [];
  const type = (fitting.find(({ name }) => name === draft.type) ?? typeForNew(fitting, draft.format))?.name ?? '';
  const confirm = (): void =>
    run(async (context) => saveAsNewObject(context, { ...draft, type, title, file: await readFile(file) }), clear);
  return (
    <FormDialog
      title={t('create.title')}
      confirm={t('actions.create')}
      canConfirm={title !== '' && (word ?? file) !== undefined && (!isWordFile || type !== '')}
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
      {isWordFile && !formats.includes('docx') && <Banner intent="info">{t('errors.editing.noDocxType')}</Banner>}
      {isWordFile && (
        <ChoiceField
          label={t('create.format')}
          value={draft.format}
          options={formats.map((format) => [format, t(`create.${format}`)])}
          onChange={(format) => update({ format })}
        />
      )}
      {(fitting.length > 1 || (fitting.length === 1 && !type)) && (
        <ChoiceField
          label={t('object.type')}
          value={type}
          options={[
            ...(type ? [] : [['', ''] as const]),
            ...fitting.map(({ name, description }) => [name, description ?? name] as const),
          ]}
          onChange={(chosen) => update({ type: chosen })}
        />
      )}
      <TopicPicker topic={draft.topic} onChange={(topic) => update({ topic })} />
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
    </FormDialog>
  );
}
