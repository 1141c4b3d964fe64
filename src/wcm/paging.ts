import type { CallOptions } from './connection';
import type { CallArguments } from './messages';
import { Session } from './session';
import type { LogEntry } from './types';

export interface PagingOptions extends CallOptions {
  /** How many to ask for at a time. Default: 100. */
  pageSize?: number;
}

function sizeOf({ pageSize = 100 }: PagingOptions): number {
  if (!Number.isInteger(pageSize) || pageSize < 1) throw new RangeError('pageSize must be a whole number from 1.');
  return pageSize;
}

const callOptionsOf = ({ signal, onDownloadProgress }: PagingOptions): CallOptions => ({ signal, onDownloadProgress });

/** A search's rows, a page at a time. `numberOfResults` bounds them all. */
export async function* rowsOf(session: Session, args: CallArguments, options: PagingOptions): AsyncGenerator {
  const size = sizeOf(options);
  const { startResult, numberOfResults } = args as { startResult?: number | null; numberOfResults?: number | null };
  const first = startResult ?? 0;
  const end = first + ((numberOfResults ?? -1) < 0 ? Infinity : (numberOfResults ?? 0));
  for (let start = first; start < end; start += size) {
    const page = { ...args, startResult: start, numberOfResults: Math.min(size, end - start) };
    const rows = (await session.call('filter', page, callOptionsOf(options))) as unknown[];
    yield* rows;
    if (rows.length < size) return;
  }
}

/** A log, the newest first. The server counts from its oldest entry and tells no total, so each request asks for more of it. */
export async function* entriesOf(session: Session, oid: string, options: PagingOptions): AsyncGenerator<LogEntry> {
  const keyOf = ({ date, action, remark, user }: LogEntry): string =>
    [date?.getTime(), action, user?.name, remark].join();
  let given: LogEntry[] = [];
  for (let number = sizeOf(options); ; number *= 4) {
    const entries = (await session.call('getLastLogEntries', { oid, number }, callOptionsOf(options))) as LogEntry[];
    // Entries that were written meanwhile stand before those given.
    const newer = Math.max(
      entries.findIndex((entry) => !given[0] || keyOf(entry) === keyOf(given[0])),
      0,
    );
    yield* entries.slice(newer + given.length);
    if (entries.length < number) return;
    given = entries.slice(newer);
  }
}
