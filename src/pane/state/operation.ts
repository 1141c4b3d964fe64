import { createContext, useContext } from 'react';
import type { EditingContext, Notice, Step } from '../../editing/entry/context';

/** Resolves to false if the user cancelled it. */
export type Job = (context: EditingContext) => Promise<boolean>;

export function saying(notice: Notice): Job {
  return ({ notify }) => {
    notify(notice);
    return Promise.resolve(true);
  };
}

export interface Progress {
  step: Step;
  percent: number | undefined;
}

export interface Outcome {
  notices: Notice[];
  failure?: { error: unknown; retry?: () => void };
}

/** The one thing that the pane is doing. */
export interface Operation {
  busy: boolean;
  /** Does nothing while another job runs, so a double click is one job. `onDone` follows only a job that went through. */
  run: (job: Job, onDone?: () => void) => void;
  /** Beside whatever the user does. It can't ask, and shows only its notices or its error, which it also gives. */
  runInBackground: (job: Job) => Promise<unknown>;
  dismiss: () => void;
}

export const OperationContext = createContext<Operation | undefined>(undefined);

/** Apart from the operation, so that progress redraws only the status. */
export const StatusContext = createContext<{
  progress?: Progress;
  outcome?: Outcome;
  /** Set while a write's outcome is not known yet. */
  waiting?: { stop: () => void };
}>({});

export function useOperation(): Operation {
  const operation = useContext(OperationContext);
  if (!operation) throw new Error('This view needs an OperationProvider.');
  return operation;
}
