import { type ReactElement, useEffect } from 'react';
import { workerFormats } from '../../hosts/browser/worker-formats';
import { preloadCheckIn } from '../features/check-in/on-demand';
import { useOperation } from '../state/operation';
import { useOutboxSender } from '../features/outbox/use-outbox';
import { useSignOutElsewhere } from '../state/session/sign-out';
import { guardInput } from '../ui/input-guards';
import { loadWorkView } from '../views/work/load-work-view';
import { UpdateNotice } from './update-notice';

/** All that it takes to save, queue and recover work when the gateway has gone. */
function loadAhead(): void {
  void Promise.allSettled([preloadCheckIn(), loadWorkView(), workerFormats.sourceOf('text', new Uint8Array())]);
}

/** What a pane does without being asked. */
export default function Background(): ReactElement {
  useOutboxSender();
  useSignOutElsewhere(useOperation().busy);
  useEffect(guardInput, []);
  useEffect(() => {
    loadAhead();
    addEventListener('online', loadAhead);
    return () => removeEventListener('online', loadAhead);
  }, []);
  return <UpdateNotice />;
}
