import { useQueryClient } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { type EditingContext, EditingError, type Notice, unattended } from '../../../editing/entry/context';
import { describeError } from '../../parts/messages/describe-error';
import { OnDemand } from '../../parts/messages/loaded';
import { lazy } from '../../ui/lazy';
import { useSession } from '../../state/session/session';
import { useOpenObject } from '../../state/navigation';
import { useShowPane } from '../use-show-pane';
import { type Job, OperationContext, type Outcome, type Progress, StatusContext } from '../../state/operation';
import { createPatience } from './patience';
import type { OpenQuestion } from './question-dialog';
import { Refresh } from '../../state/refresh';

const QuestionDialog = lazy(() => import(/* webpackChunkName: "dialogs" */ './question-dialog'));

const describe = (error: unknown): string => describeError(error).message;

export function OperationProvider({ children }: { children: ReactNode }): ReactElement {
  const session = useSession();
  const queryClient = useQueryClient();
  const openObject = useOpenObject();
  const running = useRef(false);
  const [progress, setProgress] = useState<Progress>();
  const [outcome, setOutcome] = useState<Outcome>();
  const [question, setQuestion] = useState<OpenQuestion>();
  const [waiting, setWaiting] = useState<{ stop: () => void }>();
  const busy = progress !== undefined;
  useShowPane(question);

  const operation = useMemo(() => {
    function contextFor(notices: Notice[], refresh: Refresh): EditingContext {
      const patience = createPatience();
      return {
        ...session,
        describe,
        notify(notice) {
          notices.push(notice);
          setWaiting(undefined);
        },
        onWrite: (moment) => (moment === 'lastDone' ? refresh.start() : refresh.discard()),
        keepWaiting(ms) {
          setWaiting(patience);
          return patience.wait(ms);
        },
        ask: (asked) =>
          new Promise<unknown>((answer) => setQuestion({ asked, answer } as OpenQuestion)).finally(() =>
            setQuestion(undefined),
          ) as never,
        progress(step, loaded = 0, total) {
          const percent = total ? Math.round((100 * loaded) / total) : undefined;
          setProgress((shown) => (shown?.step === step && shown.percent === percent ? shown : { step, percent }));
        },
      };
    }

    async function perform(job: Job, onDone?: () => void): Promise<void> {
      const ended: Outcome = { notices: [] };
      const refresh = new Refresh(queryClient);
      setOutcome(undefined);
      setProgress({ step: 'asking', percent: undefined });
      try {
        if (await job(contextFor(ended.notices, refresh))) onDone?.();
      } catch (error) {
        ended.failure = {
          error,
          retry: () => run((error instanceof EditingError ? error.details.remainder : undefined) ?? job, onDone),
        };
      }
      await refresh.finish();
      const next = ended.notices.findLast((notice) => notice.oid)?.oid;
      if (next) openObject(next);
      setProgress(undefined);
      setWaiting(undefined);
      // The outbox may have reported meanwhile.
      setOutcome((shown) => ({ ...shown, ...ended, notices: [...(shown?.notices ?? []), ...ended.notices] }));
    }

    function run(job: Job, onDone?: () => void): void {
      if (running.current) return;
      running.current = true;
      void perform(job, onDone).finally(() => (running.current = false));
    }

    async function runInBackground(job: Job): Promise<unknown> {
      const notices: Notice[] = [];
      const context = { ...unattended(session), describe, notify: (notice: Notice) => void notices.push(notice) };
      const error = await job(context).then(
        () => undefined,
        (cause: unknown) => cause,
      );
      if (notices.length === 0 && error === undefined) return undefined;
      await new Refresh(queryClient).finish();
      // It takes the place of the news that a check-in waits, but not of a failure.
      setOutcome((shown) => ({ notices, failure: error === undefined ? shown?.failure : { error } }));
      return error;
    }

    return { busy, run, runInBackground, dismiss: () => setOutcome(undefined) };
  }, [busy, session, queryClient, openObject]);

  return (
    <OperationContext value={operation}>
      <StatusContext value={{ progress: question ? undefined : progress, outcome, waiting }}>{children}</StatusContext>
      {question && (
        <OnDemand quiet>
          <QuestionDialog {...question} />
        </OnDemand>
      )}
    </OperationContext>
  );
}
