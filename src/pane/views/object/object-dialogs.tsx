import { type ReactElement, type ReactNode, useState } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import type { StagingAction } from '../../../editing/entry/review';
import { lazy } from '../../ui/lazy';
import { OnDemand } from '../../parts/messages/loaded';
import { CheckInDialog, DetachDialog, DiscardDialog } from '../../features/check-in/on-demand';

const StagingDialog = lazy(() => import('../../features/review/staging-dialog'));
const HousekeepingDialog = lazy(() => import('../../features/organise/housekeeping-dialog'));
const UndoOthersDialog = lazy(() => import('../../features/organise/undo-others-dialog'));
const InsertDialog = lazy(() => import('../../features/organise/insert-dialog'));
const TakeOfflineDialog = lazy(() => import('../../features/review/take-offline-dialog'));
const AssignDialog = lazy(() => import('../../features/workflow/assign-dialog'));

export type DialogName =
  | StagingAction
  | 'checkIn'
  | 'checkInAndSubmit'
  | 'checkInFile'
  | 'undoCheckOut'
  | 'undoOthers'
  | 'link'
  | 'picture'
  | 'detach'
  | 'takeOffline'
  | 'addRemark'
  | 'copy'
  | 'move'
  | 'assignWorkflow';

function dialogFor(name: DialogName, object: ObjectSummary, onClose: () => void): ReactElement {
  const props = { object, onClose };
  switch (name) {
    case 'checkIn':
    case 'checkInAndSubmit':
    case 'checkInFile':
      return <CheckInDialog {...props} andSubmit={name === 'checkInAndSubmit'} asFile={name === 'checkInFile'} />;
    case 'undoCheckOut':
      return <DiscardDialog {...props} />;
    case 'undoOthers':
      return <UndoOthersDialog {...props} />;
    case 'link':
    case 'picture':
      return <InsertDialog {...props} kind={name} />;
    case 'detach':
      return <DetachDialog onClose={onClose} />;
    case 'takeOffline':
      return <TakeOfflineDialog {...props} />;
    case 'assignWorkflow':
      return <AssignDialog {...props} />;
    case 'addRemark':
    case 'copy':
    case 'move':
      return <HousekeepingDialog {...props} action={name} />;
    default:
      return <StagingDialog action={name} objects={[object]} onClose={onClose} />;
  }
}

/** The dialog of an action on one object, loaded when it is shown. */
export function useObjectDialog(object: ObjectSummary): { dialog: ReactNode; show: (name: DialogName) => void } {
  const [name, show] = useState<DialogName>();
  return { show, dialog: name && <OnDemand quiet>{dialogFor(name, object, () => show(undefined))}</OnDemand> };
}
