import { useEffect } from 'react';
import { useSession } from '../state/session/session';

/** Opens a closed pane each time that there is a new reason to look at it. */
export function useShowPane(reason: object | string | undefined): void {
  const { showPane } = useSession();
  useEffect(() => {
    if (reason) showPane?.();
  }, [reason, showPane]);
}
