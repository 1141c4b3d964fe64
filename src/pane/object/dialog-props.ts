import type { ObjectSummary } from '../../editing/objects';

export interface ObjectDialogProps {
  object: ObjectSummary;
  onClose: () => void;
}
