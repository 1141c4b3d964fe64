import type { CheckOutOptions } from '../../../editing/entry/check-out';
import { preloadFormats } from '../../../hosts/browser/worker-formats';
import type { Job } from '../../state/operation';
import { lazy } from '../../ui/lazy';

const checkIn = (): Promise<typeof import('./check-in-dialog')> =>
  import(/* webpackChunkName: "dialogs" */ './check-in-dialog');

export const CheckInDialog = lazy(checkIn);
export const DiscardDialog = lazy(() => import(/* webpackChunkName: "dialogs" */ './discard-dialog'));
export const DetachDialog = lazy(() => import(/* webpackChunkName: "dialogs" */ './detach-dialog'));

/** Fetched ahead of need: a check-in must get as far as its recovery copy when the gateway has gone. */
export function preloadCheckIn(): Promise<unknown> {
  return Promise.allSettled([checkIn(), preloadFormats()]);
}

export function checkOutJob(oid: string, options?: CheckOutOptions): Job {
  return async (context) => {
    void preloadCheckIn();
    return (await import(/* webpackChunkName: "dialogs" */ '../../../editing/entry/check-out')).checkOut(
      context,
      oid,
      options,
    );
  };
}
