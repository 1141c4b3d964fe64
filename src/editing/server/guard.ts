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
import { EditingError } from '../editing-error';

const running = new WeakMap<object, Map<string, Promise<unknown>>>();

/** Runs one task at a time for each login. A task with the key of one under way is that task, so a double click acts once. */
export function exclusively<T>({ wcm }: EditingContext, key: string, task: () => Promise<T>): Promise<T> {
  const tasks = running.get(wcm) ?? new Map<string, Promise<unknown>>();
  running.set(wcm, tasks);
  if (!tasks.has(key))
    tasks.set(
      key,
      Promise.allSettled([...tasks.values()])
        .then(task)
        .finally(() => tasks.delete(key)),
    );
  return tasks.get(key) as Promise<T>;
}

/** Reads the server to tell whether a write took effect: its result or true if so, false if not. It throws if it can't tell. */
export type Witness<N extends WriteName> = () => Promise<Result<N> extends undefined ? boolean : Result<N> | false>;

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

/** The one way to change anything on the server. It sends once; if the outcome is unclear, it looks instead of sending again. */
export async function write<N extends WriteName>(
  context: EditingContext,
  name: N,
  args: Arguments<N>,
  witness: Witness<N>,
): Promise<Result<N>> {
  const method = (context.wcm as WcmClient)[name] as (args: Arguments<N>, options: object) => Promise<Result<N>>;
  const onUploadProgress = reporting(
    context,
    'content' in args ? 'uploading' : name === 'checkOut' ? 'locking' : 'writing',
  );
  try {
    return await method(args, { onUploadProgress });
  } catch (cause) {
    if (!mayHaveHappened(cause)) throw cause;
    context.progress('asking');
    const outcome: unknown = await witness().catch(() => {
      throw new EditingError('outcomeUnknown', { cause });
    });
    if (outcome === false) throw cause instanceof WcmFault ? cause : new EditingError('notCarriedOut', { cause });
    context.notify(
      cause instanceof WcmFault ? { code: 'doneDespiteFault', detail: cause.message } : { code: 'replyLost' },
    );
    return (outcome === true ? undefined : outcome) as Result<N>;
  }
}
