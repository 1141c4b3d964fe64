import { type ReactElement, type ReactNode, useState } from 'react';
import type { ObjectSummary } from '../../editing/server/objects';
import type { StagingAction } from '../../editing/review/staging';
import { lazy } from '../common/lazy';
import { OnDemand } from '../common/loaded';
import { CheckInDialog, DetachDialog, DiscardDialog } from './main-dialogs';

const StagingDialog = lazy(() => import('../review/staging-dialog'));
const HousekeepingDialog = lazy(() => import('./housekeeping-dialog'));
const UndoOthersDialog = lazy(() => import('./undo-others-dialog'));
const InsertDialog = lazy(() => import('./insert-dialog'));
const TakeOfflineDialog = lazy(() => import('./take-offline-dialog'));
const AssignDialog = lazy(() => import('../workflow/assign-dialog'));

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
