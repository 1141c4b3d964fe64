import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { createTopic, saveAsNewObject } from '../../../editing/entry/check-in';
import {
  formatOfType,
  templateOf,
  typeForFile,
  typeForNew,
  typesForNew,
  typesForTopic,
} from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { ChoiceField } from '../../ui/choice-fields';
import { FormDialog } from '../../ui/form-dialog';
import { Quiet } from '../../ui/layout';
import { LinesField, TextField } from '../../parts/forms/text-fields';
import { TopicPicker } from '../../parts/lists/topic-browser';
import { reloadTopics } from '../../state/queries/topics';
import { t } from '../../i18n';
import { readFile, useFileChoice } from '../../parts/forms/file-choice';
import { FileField } from '../../parts/forms/file-field';
import { useOpenBinding } from '../../state/queries/object-queries';
import { useOperation } from '../../state/operation';
import { TemplateField } from '../../parts/forms/template-field';
import { useSession } from '../../state/session/session';
import { useDraft } from '../../state/session/use-draft';
import { useCurrentTopic } from '../../state/current-topic';
import { useFileName } from './use-file-name';
import { useSuggestedTitle } from './use-suggested-title';

export default function NewObjectDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { run } = useOperation();
  const queries = useQueryClient();
  const { wcm, word, types, website } = useSession();
  const bound = useOpenBinding().data;
  const formats = (['docx', 'page'] as const).filter((format) => typesForNew(types, format).length > 0);
  const { draft, update, clear } = useDraft('new', {
    title: '',
    remark: '',
    topic: undefined as string | undefined,
    format: formats[0] ?? 'docx',
    type: '',
    kind: 'content',
    fileName: '',
    template: undefined as string | undefined,
  });
  const currentTopic = useCurrentTopic();
  const knownTopic = draft.topic ?? currentTopic;
  const topic = knownTopic ?? website.rootOid;
  const choice = useFileChoice();
  const topicTypes = typesForTopic(types);
  const isTopic = draft.kind === 'topic' && topicTypes.length > 0;
  const file = isTopic ? undefined : choice.file;
  const heading = useSuggestedTitle(choice.file);
  const [hasTyped, setHasTyped] = useState(false);
  const shownTitle = draft.title || (hasTyped || isTopic ? '' : heading);
  const title = shownTitle.trim() || (file?.name.replace(/\.\w+$/, '') ?? '');
  const isWordFile = !isTopic && (!file || /\.docx$/i.test(file.name));
  const fitting = isTopic ? topicTypes : isWordFile ? typesForNew(types, draft.format) : [];
  const usualType = isTopic
    ? fitting[0]
    : isWordFile
      ? typeForNew(fitting, draft.format)
      : typeForFile(types, file?.name ?? '');
  const objectType = fitting.find(({ name }) => name === draft.type) ?? usualType;
  const type = objectType?.name ?? '';
  const hasTemplate = objectType !== undefined && (isTopic || formatOfType(objectType) === 'page');
  const topicTemplate = useQuery({
    queryKey: ['templateOf', topic],
    queryFn: async () => (await templateOf({ wcm }, topic)) ?? '',
    enabled: hasTemplate,
  });
  const fileName = useFileName(objectType && { topic, title, objectType, fileName: draft.fileName });
  const options = { ...draft, topic, type, title };
  const confirm = (): void =>
    run(
      async (context) =>
        isTopic
          ? createTopic(context, options).finally(() => void reloadTopics(queries))
          : saveAsNewObject(context, { ...options, file: await readFile(file) }),
      clear,
    );
  const hasContent = (word ?? file) !== undefined && (!isWordFile || type !== '');
  return (
    <FormDialog
      title={t('create.title')}
      confirm={t('actions.create')}
      canConfirm={knownTopic !== undefined && title !== '' && (isTopic || hasContent) && !fileName.problem}
      isReady={isTopic ? undefined : choice.isReadable}
      onConfirm={confirm}
      onClose={onClose}
    >
      {topicTypes.length > 0 && (
        <ChoiceField
          label={t('create.kind')}
          value={draft.kind}
          options={(['content', 'topic'] as const).map((kind) => [kind, t(`create.${kind}`)])}
          onChange={(kind) => update({ kind })}
        />
      )}
      {isTopic || word ? (
        <Quiet>{t(isTopic ? 'create.topicIntro' : 'create.intro')}</Quiet>
      ) : (
        <FileField choice={choice} />
      )}
      {!isTopic && bound?.checkedOut && <Banner intent="info">{t('create.leaves', { title: bound.title })}</Banner>}
      <TextField
        label={t('properties.title')}
        value={shownTitle}
        placeholder={title}
        onChange={(typed) => {
          setHasTyped(true);
          update({ title: typed });
        }}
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
      <TopicPicker topic={topic} onChange={(chosen) => update({ topic: chosen })} />
      <TextField
        label={t(isTopic ? 'create.folderName' : 'properties.deploymentHint')}
        value={draft.fileName}
        placeholder={fileName.name}
        hint={fileName.name && t('create.nameHint', { name: fileName.name })}
        problem={fileName.problem}
        spellCheck={false}
        onChange={(typed) => update({ fileName: typed })}
      />
      {hasTemplate && (
        <TemplateField
          value={draft.template ?? topicTemplate.data ?? ''}
          onChange={(template) => update({ template })}
        />
      )}
      <LinesField label={t('common.remark')} value={draft.remark} onChange={(remark) => update({ remark })} />
    </FormDialog>
  );
}
