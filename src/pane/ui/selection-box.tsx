import { Checkbox } from '@fluentui/react-components';
import type { ReactElement } from 'react';

export default function SelectionBox({
  title,
  checked,
  onToggle,
}: {
  title: string;
  checked: boolean;
  onToggle: () => void;
}): ReactElement {
  return <Checkbox aria-label={title} checked={checked} onChange={onToggle} />;
}
