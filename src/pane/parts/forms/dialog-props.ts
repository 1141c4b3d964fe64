import type { ObjectSummary } from '../../../editing/entry/server';

export interface ObjectDialogProps {
  object: ObjectSummary;
  onClose: () => void;
}
