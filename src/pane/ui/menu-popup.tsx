import {
  Button,
  type ButtonProps,
  Menu,
  MenuDivider,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  tokens,
} from '@fluentui/react-components';
import { Fragment, type ReactElement, type ReactNode, useRef } from 'react';

export interface MenuEntry {
  label: string;
  choose: () => void;
  /** It stands apart from the others. */
  destroys?: boolean;
  /** A line goes above it. */
  startsGroup?: boolean;
  disabled?: boolean;
}

export type ButtonLook = Pick<ButtonProps, 'appearance' | 'size' | 'icon' | 'title' | 'aria-label' | 'className'> & {
  children?: ReactNode;
};

interface Props {
  look: ButtonLook;
  shown: MenuEntry[];
  defaultOpen: boolean;
}

export default function MenuPopup({ look, shown, defaultOpen }: Props): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const choose = (entry: MenuEntry): void => {
    // Before a dialog opens, so that the dialog gives the focus back to the button.
    button.current?.focus();
    entry.choose();
  };
  return (
    <Menu defaultOpen={defaultOpen} inline positioning="below-end" surfaceMotion={null}>
      <MenuTrigger disableButtonEnhancement>
        <Button {...look} ref={button} />
      </MenuTrigger>
      <MenuPopover style={{ zIndex: 4 }}>
        <MenuList>
          {shown.map((entry, index) => (
            <Fragment key={entry.label}>
              {(entry.destroys === true || entry.startsGroup) && index > 0 && <MenuDivider />}
              <MenuItem
                style={entry.destroys ? { color: tokens.colorPaletteRedForeground2 } : undefined}
                disabled={entry.disabled}
                onClick={() => choose(entry)}
              >
                {entry.label}
              </MenuItem>
            </Fragment>
          ))}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
