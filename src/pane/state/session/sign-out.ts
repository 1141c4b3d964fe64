import { useEffect, useState } from 'react';
import { useSession } from './session';

/** Follows a sign-out in another pane or tab, once the job that runs here is done. */
export function useSignOutElsewhere(busy: boolean): void {
  const { channelName, leave } = useSession();
  const [isAsked, setAsked] = useState(false);
  useEffect(() => {
    const channel = new BroadcastChannel(channelName);
    channel.onmessage = () => setAsked(true);
    return () => channel.close();
  }, [channelName]);
  useEffect(() => {
    if (isAsked && !busy) leave();
  }, [isAsked, busy, leave]);
}
