import { useEffect } from 'react';

const SHOWN_SECONDS = 8;

/** The pointer or the keyboard is on the message, or its list is open. */
const IN_USE =
  '[data-dock]:hover, [data-dock]:focus-within, [role=status]:focus-visible, [data-dock] [aria-expanded=true]';

/** Calls `leave` once a message has been in view, and left alone, for long enough. */
export function useLeaving(message: object, leave: (() => void) | undefined): void {
  useEffect(() => {
    if (!leave) return undefined;
    let seconds = 0;
    const timer = setInterval(() => {
      seconds = document.hidden || document.querySelector(IN_USE) ? 0 : seconds + 1;
      if (seconds >= SHOWN_SECONDS) leave();
    }, 1000);
    return () => clearInterval(timer);
  }, [message, leave]);
}
