import { WcmFault } from '../../wcm';

export type Status = 'ok' | 'warning' | 'failure';

/** The result of one check. Anything but `ok` has a remedy. */
export interface Finding {
  check: string;
  status: Status;
  summary: string;
  remedy?: string;
  details?: string[];
}

export interface Report {
  /** Whether the main job can work. */
  usable: boolean;
  findings: Finding[];
}

/** The check that fails where `--try-in` could not start or was stopped. */
export const TRIAL = 'Trial';

const SEND_IT = 'The pane copes with this. Send us this report.';

export function measured(check: string, isAsAssumed: boolean, summary: string, remedy = SEND_IT): Finding {
  return isAsAssumed ? { check, status: 'ok', summary } : { check, status: 'warning', summary, remedy };
}

export function causeOf(error: unknown): string {
  return error instanceof WcmFault ? `${error.exception}: ${error.message}` : (error as Error).message;
}

const MARKS: Record<Status, string> = { ok: 'ok  ', warning: 'WARN', failure: 'FAIL' };

function verdictOf({ usable, findings }: Report): string {
  if (usable) return 'The server is usable.';
  return findings.some(({ check, status }) => status === 'failure' && check !== TRIAL)
    ? 'The server is not usable yet.'
    : 'The other checks found no obstacle, but the trial did not finish.';
}

export function formatReport(report: Report): string {
  const lines = report.findings.flatMap(({ check, status, summary, remedy, details = [] }) => [
    `${MARKS[status]}  ${check}: ${summary}`,
    ...details.map((detail) => `        ${detail}`),
    ...(remedy ? [`        Remedy: ${remedy}`] : []),
  ]);
  // A server's words must not steer the terminal.
  return [...lines, '', verdictOf(report)].map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
