import { createContext, useContext } from 'react';
import type { EditingContext, Notice, Step } from '../../editing/context';

export type Job = (context: EditingContext) => Promise<unknown>;

export interface OperationState {
  progress?: { step: Step; fraction: number | undefined };
  notices: Notice[];
  failure?: { error: unknown; job: Job };
}

/** The one thing that the pane is doing, and how the last one ended. */
export interface Operation extends OperationState {
  busy: boolean;
  /** Does nothing while another job runs, so a double click is one job. */
  run: (job: Job) => void;
  dismiss: () => void;
}

export const OperationContext = createContext<Operation | undefined>(undefined);

export function useOperation(): Operation {
  const operation = useContext(OperationContext);
  if (!operation) throw new Error('This view needs an OperationProvider.');
  return operation;
}
