import { wrap } from 'comlink';
import { keepFormatErrors } from './format-error-transfer';
import type { runFormat } from './run-format';

export async function startWorker(): Promise<{ run: typeof runFormat; inWorker: boolean }> {
  try {
    keepFormatErrors();
    const worker = new Worker(new URL('./formats.worker.ts', import.meta.url));
    const run = wrap<typeof runFormat>(worker);
    await Promise.race([run('hashOf', ['']), new Promise((_, reject) => worker.addEventListener('error', reject))]);
    return { run, inWorker: true };
  } catch {
    // Some web views allow no workers.
    return { run: (await import('./run-format')).runFormat, inWorker: false };
  }
}
