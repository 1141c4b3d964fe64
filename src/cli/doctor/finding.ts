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

const SEND_IT = 'The pane copes with this. Send us this report.';

export function measured(check: string, isAsAssumed: boolean, summary: string, remedy = SEND_IT): Finding {
  return isAsAssumed ? { check, status: 'ok', summary } : { check, status: 'warning', summary, remedy };
}

export function causeOf(error: unknown): string {
  return error instanceof WcmFault ? `${error.exception}: ${error.message}` : (error as Error).message;
}

const MARKS: Record<Status, string> = { ok: 'ok  ', warning: 'WARN', failure: 'FAIL' };

export function formatReport({ usable, findings }: Report): string {
  const lines = findings.flatMap(({ check, status, summary, remedy, details = [] }) => [
    `${MARKS[status]}  ${check}: ${summary}`,
    ...details.map((detail) => `        ${detail}`),
    ...(remedy ? [`        Remedy: ${remedy}`] : []),
  ]);
  const verdict = usable ? 'The server is usable.' : 'The server is not usable yet.';
  // A server's words must not steer the terminal.
  return [...lines, '', verdict].map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
