import type * as formats from '../formats';
import type { ObjectType, WcmClient, WriteName } from '../wcm';
import type { Answers, Notice, QuestionOf, Step } from './messages';
import type { FileHost, OutboxStore, RecoveryStore, ReportProgress, WordHost } from './ports';
import type { SignInState } from './sign-in-state';

type Eventually<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => Promise<R> | R : never;
};

/** The functions of `formats`, which a pane runs in a worker. */
export type Formats = Eventually<typeof formats>;

/** The client without its writes. Only the guard makes those, and the compiler holds everyone to it. */
export type ReadingClient = Omit<WcmClient, WriteName>;

/** What editing works with. */
export interface Workplace {
  wcm: ReadingClient;
  user: string;
  state: SignInState;
  website: { name: string; rootOid: string; liveUrl?: string };
  types: ObjectType[];
  word: WordHost | undefined;
  files: FileHost;
  formats: Formats;
  recovery: RecoveryStore;
  /** Without one, a check-in that can't reach the server fails. */
  outbox?: OutboxStore;
  /** Set where downloads do nothing. It opens an object in the system's browser. */
  handOver?: (oid: string) => Promise<void>;
  /** The gateway's limit for an upload, where it is lower than the client's. */
  maxContentMb?: number;
  /** The user's, for the names of a page's regions. */
  language?: string;
  /** Small texts that outlast the pane. */
  storage?: { get: (key: string) => string | undefined; set: (key: string, text: string | undefined) => void };
}

/** A workplace, and the way to talk to its user. */
export interface EditingContext extends Workplace {
  /** Resolves to undefined if the user cancels. */
  ask: <K extends keyof Answers>(question: { kind: K } & QuestionOf<K>) => Promise<Answers[K] | undefined>;
  notify: (notice: Notice) => void;
  progress: (step: Step, loaded?: number, total?: number) => void;
  /** Puts an error into the user's words, for an entry of the outbox to keep. */
  describe?: (error: unknown) => string;
  /** Tells of each write before it goes, and of the last one once it is done, if the job has more to read. */
  onWrite?: (moment: 'begins' | 'lastDone') => void;
  /** Says that a write's outcome is not known yet, and waits. False if the user stops waiting. Without it, nobody waits. */
  keepWaiting?: (ms: number) => Promise<boolean>;
}

/** For reading in the background: every question is cancelled and nothing is reported. */
export function unattended(workplace: Workplace): EditingContext {
  return { ...workplace, ask: () => Promise.resolve(undefined), notify: () => undefined, progress: () => undefined };
}

export function reporting(context: EditingContext, step: Step): ReportProgress {
  context.progress(step);
  return (loaded, total) => context.progress(step, loaded, total);
}
