import type { ObjectSummary } from '../../../editing/server/objects';

export interface ObjectDialogProps {
  object: ObjectSummary;
  onClose: () => void;
}
