import { type ReactElement, useEffect } from 'react';
import { workerFormats } from '../../hosts/browser/worker-formats';
import { preloadCheckIn } from '../object/main-dialogs';
import { useOperation } from '../operations/operation';
import { useOutboxSender } from '../outbox/use-outbox';
import { useSignOutElsewhere } from '../session/sign-out';
import { loadWorkView } from '../work/load-work-view';
import { UpdateNotice } from './update-notice';

/** All that it takes to save, queue and recover work when the gateway has gone. */
function loadAhead(): void {
  void Promise.allSettled([preloadCheckIn(), loadWorkView(), workerFormats.sourceOf('text', new Uint8Array())]);
}

/** What a pane does without being asked. */
export default function Background(): ReactElement {
  useOutboxSender();
  useSignOutElsewhere(useOperation().busy);
  useEffect(() => {
    loadAhead();
    addEventListener('online', loadAhead);
    return () => removeEventListener('online', loadAhead);
  }, []);
  return <UpdateNotice />;
}
