import {
  type Input,
  type OperationName,
  type ReceivedArguments,
  type ResultType,
  type WcmException,
  WcmFault,
} from '../wcm';
import type { StoredUser } from './data/site-data';
import type { Store } from './data/store';
import type { Quirks } from './quirks';

export type View = 'edit' | 'qa' | 'prod';

/** One request: who asks, in which view, and when. */
export interface Call {
  store: Store;
  user: StoredUser;
  view: View;
  now: Date;
  quirks?: Quirks;
  /** Set where the Production view is read as its generated pages have it, this long behind. */
  lagMs?: number;
  /** Where this sandbox's generated pages are served. */
  pagesUrl: string;
  login: { user: string; substituteFor?: string };
  logOut: () => void;
}

export type Methods = {
  [N in OperationName]: (
    call: Call,
    args: ReceivedArguments<N>,
  ) => ResultType<N> extends string ? Input<ResultType<N>> : unknown;
};

export function fault(exception: WcmException, message: string): WcmFault {
  return new WcmFault(exception, [message]);
}

export function page<T>(items: T[], start: number | null, count: number | null): T[] {
  const first = Math.max(start ?? 0, 0);
  return items.slice(first, (count ?? 0) < 0 ? undefined : first + (count ?? 0));
}
