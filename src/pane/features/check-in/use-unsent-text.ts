import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { MAX_INSERT_BYTES, unattended } from '../../../editing/entry/context';
import type { ObjectSummary } from '../../../editing/entry/server';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import type { LocalCopy } from '../../state/queries/object-queries';

/** Each look takes an export of the document, so it waits for a pause in the typing. */
const PAUSE_MS = 1500;

/** Whether the open document holds text that the server lacks. It looks after each job, after edits, and when the user turns to the pane. */
export function useUnsentText(object: ObjectSummary, { binding, inDocument }: LocalCopy): boolean {
  const session = useSession();
  const { busy } = useOperation();
  const { data, refetch } = useQuery({
    queryKey: ['unsentText', binding?.id, binding?.fingerprint, binding?.queued],
    queryFn: async () =>
      (await import(/* webpackChunkName: "dialogs" */ '../../../editing/entry/check-in')).hasUnsentText(
        unattended(session),
        object,
      ),
    enabled: false,
  });
  // A large document that is checked out has its Check in anyway.
  const isWatched = inDocument && !busy && (object.holder !== 'me' || object.contentSize <= MAX_INSERT_BYTES);
  const { word } = session;
  useEffect(() => {
    if (!isWatched) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const lookSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => void refetch({ cancelRefetch: false }), PAUSE_MS);
    };
    lookSoon();
    addEventListener('focus', lookSoon);
    // Typing on changes nothing once there is unsent text, and an undo is noticed at the next focus.
    const stopListening = data ? undefined : word?.onEdit?.(lookSoon);
    return () => {
      clearTimeout(timer);
      removeEventListener('focus', lookSoon);
      stopListening?.();
    };
  }, [isWatched, data, word, refetch, binding]);
  return inDocument && data === true;
}
