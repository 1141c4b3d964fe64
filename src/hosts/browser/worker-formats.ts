import type { Formats } from '../../editing/context';
import { inFields, isLarge, toBlob } from './large-bytes';
import type { startWorker } from './start-worker';

let started: ReturnType<typeof startWorker> | undefined;

export function preloadFormats(): ReturnType<typeof startWorker> {
  started ??= import('./start-worker')
    .then((module) => module.startWorker())
    .catch((error: unknown) => {
      started = undefined;
      throw error;
    });
  return started;
}

/** The format functions, run in a worker so that a large file doesn't freeze the pane. */
export const workerFormats = new Proxy({} as Formats, {
  get:
    (_, name: string) =>
    async (...args: unknown[]) =>
      (await preloadFormats()).run(
        name,
        await Promise.all(args.map((arg) => inFields(arg, (value) => (isLarge(value) ? toBlob(value) : value)))),
      ),
});
