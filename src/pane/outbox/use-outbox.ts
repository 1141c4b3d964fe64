import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { readyToSend, sendOutbox } from '../../editing/check-in/outbox';
import { isOutOfReach } from '../../editing/server/reach';
import { readObject } from '../../editing/server/objects';
import { useOperation } from '../operations/operation';
import { Refresh } from '../operations/refresh';
import { useSession } from '../session/session';
import { LOOK_EVERY_MS, useOutbox } from './outbox-entries';

/** Another pane may send this document's check-in, which changes its binding and its object without a job here. */
function useRefreshWhenSent(busy: boolean): void {
  const queryClient = useQueryClient();
  const count = useOutbox().length;
  const before = useRef(count);
  useEffect(() => {
    if (count < before.current && !busy) void new Refresh(queryClient).finish();
    before.current = count;
  }, [count, busy, queryClient]);
}

export function useOutboxSender(): void {
  const session = useSession();
  const { run, busy } = useOperation();
  useRefreshWhenSent(busy);
  useEffect(() => {
    if (busy) return undefined;
    const state = { isOver: false, isLooking: false };
    const look = async (): Promise<void> => {
      const [first] = await readyToSend(session);
      const answers =
        first && (await readObject(session, first.oid).then(Boolean, (error: unknown) => !isOutOfReach(error)));
      // A job that the user is about to confirm would find the pane busy.
      if (answers && !state.isOver && !document.querySelector('[role=dialog]')) run(sendOutbox);
    };
    const lookOnce = (): void => {
      if (state.isLooking) return;
      state.isLooking = true;
      void look().finally(() => (state.isLooking = false));
    };
    const timers = [setTimeout(lookOnce, 500), setInterval(lookOnce, LOOK_EVERY_MS)];
    addEventListener('online', lookOnce);
    return () => {
      state.isOver = true;
      timers.forEach(clearInterval);
      removeEventListener('online', lookOnce);
    };
  }, [session, run, busy]);
}
