import { useEffect } from 'react';
import { readyToSend, sendOutbox } from '../../editing/check-in/outbox';
import { isOutOfReach } from '../../editing/server/reach';
import { readObject } from '../../editing/server/objects';
import { useOperation } from '../operations/operation';
import { useSession } from '../session/session';
import { LOOK_EVERY_MS } from './outbox-entries';

export function useOutboxSender(): void {
  const session = useSession();
  const { run, busy } = useOperation();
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
