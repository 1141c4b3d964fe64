import { Button, Text } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { Question } from '../../../editing/entry/context';
import { FormDialog } from '../../ui/form-dialog';
import { Stack } from '../../ui/layout';
import { SourceView } from '../../parts/changes/source-view';
import { formatDate, t } from '../../i18n';
import { TextStarts } from './text-starts';
import { WarningList } from '../../parts/messages/warning-list';

type Choice = Question['choices'][number];

export interface OpenQuestion {
  asked: Question;
  answer: (choice: Choice | undefined) => void;
}

function explanation(asked: Question): ReactNode {
  const { title } = asked;
  switch (asked.kind) {
    case 'replaceDocument':
      return (
        <>
          <Text>{t(`questions.replaceDocument.${asked.isBlank ? 'blank' : 'text'}`, { title })}</Text>
          {asked.isShared && <Text weight="semibold">{t('questions.replaceDocument.shared')}</Text>}
          {asked.leftovers && (
            <Text>
              {t('newWindows.leftovers', { list: asked.leftovers.map((each) => t(`features.${each}`)).join(', ') })}
            </Text>
          )}
          {asked.unsentTo !== undefined && (
            <Text weight="semibold">{t('questions.replaceDocument.unsent', { title: asked.unsentTo })}</Text>
          )}
          {!asked.isBlank && (
            <Text>{t(asked.keepsCopy ? 'questions.replaceDocument.copy' : 'questions.replaceDocument.noCopy')}</Text>
          )}
        </>
      );
    case 'insertionLosses':
      return (
        <>
          <Text>{t('questions.insertionLosses.text', { title })}</Text>
          <Stack tight>
            {asked.features.map((feature) => (
              <Text key={feature} weight="semibold">
                {t(`features.${feature}`)}
              </Text>
            ))}
          </Stack>
          <Text>{t('questions.insertionLosses.advice')}</Text>
        </>
      );
    case 'conflict':
      return (
        <>
          <Text>
            {t(`questions.conflict.${asked.reason}`, { title, who: asked.who, when: formatDate(asked.when) })}
          </Text>
          {asked.starts && <TextStarts starts={asked.starts} />}
        </>
      );
    case 'otherContent':
      return (
        <>
          <Text>{t(`questions.otherContent.${asked.reason}`, { title, other: asked.other })}</Text>
          <TextStarts starts={asked} />
        </>
      );
    case 'waitingCheckIn': {
      const facts = { title, fileName: asked.fileName, when: formatDate(asked.when) };
      return (
        <>
          <Text>{t(`questions.waitingCheckIn.${asked.fileName ? 'file' : 'document'}`, facts)}</Text>
          {asked.submits && <Text weight="semibold">{t('questions.waitingCheckIn.submits')}</Text>}
          <Text>{t('questions.waitingCheckIn.advice')}</Text>
        </>
      );
    }
    case 'newerCopy':
      return t('questions.newerCopy.text', { title, when: formatDate(asked.when) });
    case 'otherCheckOut':
      return t('questions.otherCheckOut.text', { ...asked });
    case 'oldWordType':
      return t(`questions.oldWordType.${asked.canChange ? 'change' : 'successor'}`, { title });
    case 'otherKind':
      return t('questions.otherKind.text', { ...asked });
    case 'earlierRelease':
      return (
        <>
          {asked.objects.map((object, index) => (
            <Text key={index}>
              {t('questions.earlierRelease.asked', { title: object.title, when: formatDate(object.asked) })}
            </Text>
          ))}
          <Text weight="semibold">
            {t(`questions.earlierRelease.${asked.chosen ? 'chosen' : 'atOnce'}`, { when: formatDate(asked.chosen) })}
          </Text>
        </>
      );
    case 'warnings': {
      const changes = asked.warnings.find((warning) => 'source' in warning)?.source;
      return (
        <>
          <WarningList warnings={asked.warnings} />
          {changes && <SourceView changes={changes} />}
        </>
      );
    }
    default:
      return t(`questions.${asked.kind}.text`, { title });
  }
}

/** Going on in spite of a doubt is never the suggested answer. */
const RISKY: Choice[] = ['checkIn'];

function labelOf(asked: Question, choice: Choice): string {
  if (asked.kind === 'otherCheckOut')
    return t('choices.checkInTo', { title: choice === 'checkInThere' ? asked.other : asked.title });
  if (choice === 'checkInThere' || choice === 'checkInHere') return t('actions.checkIn');
  if (choice === 'replace' && asked.kind === 'replaceDocument' && asked.unsentTo === undefined)
    return t(asked.resuming ? 'actions.resume' : 'actions.checkOut');
  return choice === 'goOn'
    ? t(`actions.${asked.kind === 'warnings' ? asked.action : 'checkIn'}`)
    : t(`choices.${choice}`);
}

export default function QuestionDialog({ asked, answer }: OpenQuestion): ReactElement {
  return (
    <FormDialog
      key={asked.kind}
      title={t(`questions.${asked.kind}.title`)}
      closeLabel={asked.kind === 'insertionLosses' ? t('questions.insertionLosses.stay') : undefined}
      onClose={() => answer(undefined)}
    >
      {explanation(asked)}
      {/* The second half of a double click may land here, and is no answer. */}
      {asked.choices.map((choice, index) => (
        <Button
          key={choice}
          appearance={index === 0 && !RISKY.includes(choice) ? 'primary' : 'secondary'}
          onClick={(event) => event.detail < 2 && answer(choice)}
        >
          {labelOf(asked, choice)}
        </Button>
      ))}
    </FormDialog>
  );
}
