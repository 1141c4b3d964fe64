import { attempt, type CheckResult, demand, type Loss } from '../../editing/self-check/check-word';
import { openStore } from './recovery-store';
import { preloadFormats } from './worker-formats';
import { del, get, set } from 'idb-keyval';

const KEY = 'wcm/self-check';

async function storage(): Promise<Loss[]> {
  const store = await openStore();
  localStorage.setItem(KEY, KEY);
  await set(KEY, KEY, store);
  const read = [localStorage.getItem(KEY), await get<string>(KEY, store)];
  localStorage.removeItem(KEY);
  await del(KEY, store);
  return demand(read.every((text) => text === KEY));
}

/** Runs other checks, and adds those of the pane's browser. The policy is watched while they run. */
export async function withBrowserChecks(others: () => Promise<CheckResult[]>): Promise<CheckResult[]> {
  let breaches = 0;
  const count = (): number => breaches++;
  // Where the browser keeps reports, those from the start of office.js count too.
  const observer =
    'ReportingObserver' in window
      ? new ReportingObserver(count, { types: ['csp-violation'], buffered: true })
      : undefined;
  observer?.observe();
  addEventListener('securitypolicyviolation', count);
  try {
    const [inWord, ...own] = await Promise.all([
      others(),
      attempt('storage', storage),
      attempt('worker', async () => demand((await preloadFormats()).inWorker)),
    ]);
    return [...inWord, ...own, await attempt('policy', () => Promise.resolve(breaches === 0).then(demand))];
  } finally {
    observer?.disconnect();
    removeEventListener('securitypolicyviolation', count);
  }
}
