import { Menu, MenuItem, MenuList, MenuPopover } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { ARROW_KEYS } from './arrow-keys';
import type { MenuEntry } from './menu-button';

interface Props {
  anchor: HTMLElement;
  label: string;
  entries: MenuEntry[];
  onClose: () => void;
}

export default function MenuPopup({ anchor, label, entries, onClose }: Props): ReactElement {
  // Before a dialog opens, so that the dialog gives the focus back to the button.
  const close = (): void => {
    anchor.focus();
    onClose();
  };
  return (
    <Menu
      open
      inline
      positioning={{ target: anchor, position: 'below', align: 'end' }}
      surfaceMotion={null}
      onOpenChange={(event) => !anchor.contains(event.target as Node) && close()}
    >
      <MenuPopover style={{ zIndex: 1 }}>
        <MenuList {...ARROW_KEYS} aria-label={label} aria-labelledby={undefined}>
          {entries.map((entry) => (
            <MenuItem key={entry.label} onClick={entry.choose}>
              {entry.label}
            </MenuItem>
          ))}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
