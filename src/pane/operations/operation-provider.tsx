import { useQueryClient } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import type { Notice, Question } from '../../editing/context';
import { FormDialog } from '../common/form-dialog';
import { t } from '../i18n';
import { useSession } from '../session/session';
import { type Job, OperationContext, type OperationState } from './operation';

export function OperationProvider({ children }: { children: ReactNode }): ReactElement {
  const session = useSession();
  const queryClient = useQueryClient();
  const running = useRef(false);
  const [state, setState] = useState<OperationState>({ notices: [] });
  const [open, setOpen] = useState<{ question: Question; answer: (yes: boolean) => void }>();

  async function perform(job: Job): Promise<void> {
    running.current = true;
    const notices: Notice[] = [];
    setState({ notices: [], progress: { step: 'asking', fraction: undefined } });
    const failure = await job({
      ...session,
      notify: (notice) => notices.push(notice),
      confirm: (question) =>
        new Promise((answer) => {
          setOpen({ question, answer });
        }),
      progress: (step, loaded, total) => {
        setState({ notices: [], progress: { step, fraction: total ? (loaded ?? 0) / total : undefined } });
      },
    }).then(
      () => undefined,
      (error: unknown) => ({ error, job }),
    );
    await queryClient.invalidateQueries();
    running.current = false;
    setState({ notices, failure });
  }

  const run = (job: Job): void => {
    if (!running.current) void perform(job);
  };
  return (
    <OperationContext
      value={{
        ...state,
        busy: state.progress !== undefined,
        run,
        dismiss: () => {
          setState({ notices: [] });
        },
      }}
    >
      {children}
      {open && (
        <FormDialog
          title={t('questions.replaceDocument.title')}
          confirm={t('actions.checkOut')}
          onConfirm={() => {
            open.answer(true);
          }}
          onClose={() => {
            open.answer(false);
            setOpen(undefined);
          }}
        >
          {t('questions.replaceDocument.text', { title: open.question.title })}
        </FormDialog>
      )}
    </OperationContext>
  );
}
