import type { CheckName, CheckResult } from './check-word';

export interface Verdict {
  kind: 'fit' | 'windowsOnly' | 'limited' | 'unfit';
  /** The checks that failed or found a real loss. */
  flawed: CheckName[];
}

export function verdictOn(results: CheckResult[]): Verdict {
  const resultOf = (check: CheckName): string | undefined => results.find(({ name }) => name === check)?.result;
  const flawed = results.filter(({ result }) => result === 'fails' || result === 'loses').map(({ name }) => name);
  const inserts = resultOf('document') === 'works' || resultOf('document') === 'loses';
  // No document gets in, or nobody can tell whether one was edited.
  if ((!inserts && flawed.includes('window')) || flawed.includes('unchanged')) return { kind: 'unfit', flawed };
  return { kind: flawed.length > 0 ? 'limited' : inserts ? 'fit' : 'windowsOnly', flawed };
}
