import type * as formats from '../formats';
import type { WcmClient } from '../wcm';
import type { DocumentHost, WordHost } from './host';

type Eventually<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => Promise<R> | R : never;
};

/** The functions of `formats`, which a pane runs in a worker. */
export type Formats = Eventually<typeof formats>;

export type Step = 'asking' | 'locking' | 'downloading' | 'inserting' | 'reading' | 'uploading' | 'submitting';

export interface Question {
  kind: 'replaceDocument';
  title: string;
}
export interface Notice {
  code: 'checkedOut' | 'downloaded' | 'checkedIn' | 'discarded' | 'submitted';
  title: string;
}

export interface EditingContext {
  wcm: WcmClient;
  user: string;
  word: WordHost | undefined;
  files: DocumentHost;
  formats: Formats;
  confirm: (question: Question) => Promise<boolean>;
  notify: (notice: Notice) => void;
  progress: (step: Step, loaded?: number, total?: number) => void;
}
