import { wrap } from 'comlink';
import type { Formats } from '../../editing/context';
import { keepFormatErrors } from './format-error-transfer';

type Functions = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** Runs the format functions in a worker, so that a large file doesn't freeze the pane. */
export function createWorkerFormats(): Formats {
  let started: Promise<{ functions: Functions }> | undefined;
  const call = async (name: string, args: unknown[]): Promise<unknown> => {
    started ??= start().catch((error: unknown) => {
      started = undefined;
      throw error;
    });
    return (await started).functions[name]?.(...args);
  };
  // Started at once, while the gateway is known to be there.
  call('isRunning', []).catch(() => undefined);
  return new Proxy({} as Formats, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}

async function start(): Promise<{ functions: Functions }> {
  try {
    keepFormatErrors();
    const worker = new Worker(new URL('./formats.worker.ts', import.meta.url));
    const functions = wrap(worker) as unknown as Functions;
    await Promise.race([
      functions.isRunning?.(),
      new Promise((_, reject) => {
        worker.addEventListener('error', reject);
      }),
    ]);
    return { functions };
  } catch {
    // Some web views allow no workers.
    return { functions: (await import('../../formats')) as unknown as Functions };
  }
}
