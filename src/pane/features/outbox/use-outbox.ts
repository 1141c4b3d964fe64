import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { sendOutbox } from '../../../editing/entry/check-in';
import { needsSignIn } from '../../../editing/entry/server';
import { useOperation } from '../../state/operation';
import { Refresh } from '../../state/refresh';
import { LOOK_EVERY_MS, useOutbox } from '../../state/queries/outbox-entries';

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

/** Sends what is due, without holding the pane up. */
export function useOutboxSender(): void {
  const { runInBackground, busy } = useOperation();
  useRefreshWhenSent(busy);
  const sender = useRef({ isRunning: false, needsSignIn: false });
  useEffect(() => {
    if (busy) return undefined;
    const send = (): void => {
      const state = sender.current;
      // The user may be about to replace a waiting check-in. And each try with an old password counts towards a locked account.
      if (state.isRunning || state.needsSignIn || document.querySelector('[role=dialog]')) return;
      state.isRunning = true;
      void runInBackground(sendOutbox).then((error) =>
        Object.assign(state, { isRunning: false, needsSignIn: needsSignIn(error) }),
      );
    };
    const timers = [setTimeout(send, 500), setInterval(send, LOOK_EVERY_MS)];
    addEventListener('online', send);
    return () => {
      timers.forEach(clearInterval);
      removeEventListener('online', send);
    };
  }, [runInBackground, busy]);
}
