import {
  type Arguments,
  isFault,
  type Result,
  TransportError,
  type WcmClient,
  WcmFault,
  type WriteName,
} from '../../wcm';
import { type EditingContext, reporting } from '../context';
import { EditingError, hasProblem } from '../editing-error';

/** Runs one task at a time for each login. A task with the key of one under way is that task, so a double click acts once. */
export function exclusively<T>(
  { state: { tasks, justLocked } }: EditingContext,
  key: string,
  task: () => Promise<T>,
): Promise<T> {
  if (!tasks.has(key))
    tasks.set(
      key,
      Promise.allSettled([...tasks.values()])
        .then(task)
        .finally(() => {
          tasks.delete(key);
          // By the time of a later read, the check-out may be a colleague's.
          justLocked.clear();
        }),
    );
  return tasks.get(key) as Promise<T>;
}

/** Reads the server to tell whether a write took effect: its result or true if so, false if not. It throws if it can't tell. */
export type VerifyWrite<N extends WriteName> = () => Promise<Result<N> extends undefined ? boolean : Result<N> | false>;

function mayHaveHappened(error: unknown): boolean {
  if (error instanceof TransportError)
    return error.problem !== 'unauthorized' && error.problem !== 'refused' && error.status !== 413;
  return isFault(
    error,
    'MailException',
    'NetException',
    'DatabaseException',
    'FileException',
    'UnexpectedException',
    'VipApiException',
  );
}

/** A call that failed after this long was probably cut off on the way, while the server works on. */
const LONG_CALL_MS = 10_000;
const FIRST_PAUSES_MS = [1000, 2000, 2000];
const LATER_PAUSE_MS = 5000;

function mayStillRun(error: unknown, elapsedMs: number): boolean {
  if (!(error instanceof TransportError)) return false;
  return error.problem === 'timeout' || [408, 504, 524].includes(error.status ?? 0) || elapsedMs >= LONG_CALL_MS;
}

/** The answer of `verify`. While the server may still be at work, "nothing yet" is no answer, so it looks again. */
async function findOut(
  context: EditingContext,
  verify: () => Promise<unknown>,
  cause: unknown,
  isRunning: boolean,
): Promise<unknown> {
  for (let looks = 0; ; looks++) {
    const outcome = await verify().catch((error: unknown) => {
      if (!isRunning || hasProblem(error, 'outcomeUnknown')) throw new EditingError('outcomeUnknown', { cause });
      return false;
    });
    if (outcome !== false || cause instanceof WcmFault) return outcome;
    // Even a connection that broke at once may have delivered the request.
    const pause = FIRST_PAUSES_MS[looks];
    if (!isRunning && !(pause && context.keepWaiting)) return false;
    if (!(await context.keepWaiting?.(pause ?? LATER_PAUSE_MS))) throw new EditingError('outcomeUnknown', { cause });
  }
}

/** The one way to change anything on the server. It sends once; if the outcome is unclear, it looks instead of sending again. */
export async function write<N extends WriteName>(
  context: EditingContext,
  name: N,
  args: Arguments<N>,
  verify: VerifyWrite<N>,
): Promise<Result<N>> {
  const method = (context.wcm as WcmClient)[name] as (args: Arguments<N>, options: object) => Promise<Result<N>>;
  const onUploadProgress = reporting(
    context,
    'content' in args ? 'uploading' : name === 'checkOut' ? 'locking' : 'writing',
  );
  const started = Date.now();
  context.onWrite?.('begins');
  try {
    return await method(args, { onUploadProgress });
  } catch (cause) {
    if (!mayHaveHappened(cause)) throw cause;
    context.progress('asking');
    const outcome = await findOut(context, verify, cause, mayStillRun(cause, Date.now() - started));
    if (outcome === false) throw cause instanceof WcmFault ? cause : new EditingError('notCarriedOut', { cause });
    context.notify(
      cause instanceof WcmFault ? { code: 'doneDespiteFault', detail: cause.message } : { code: 'replyLost' },
    );
    return (outcome === true ? undefined : outcome) as Result<N>;
  }
}
