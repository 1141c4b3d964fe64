import { Button, type ButtonProps } from '@fluentui/react-components';
import { lazy, type ReactElement, useState } from 'react';
import { OnDemand } from './loaded';

const MenuPopup = lazy(() => import('./menu-popup'));

export interface MenuEntry {
  label: string;
  choose: () => void;
}

interface Props extends Pick<ButtonProps, 'appearance' | 'size' | 'icon'> {
  label: string;
  /** Those that are false don't apply now. */
  entries: (MenuEntry | false)[];
}

/** An icon button whose menu is loaded when it is first opened. */
export function MenuButton({ label, entries, ...look }: Props): ReactElement | undefined {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const shown = entries.filter((entry) => entry !== false);
  if (shown.length === 0) return undefined;
  return (
    <>
      <Button
        {...look}
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        aria-expanded={anchor !== undefined}
        onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
      />
      {anchor && (
        <OnDemand quiet>
          <MenuPopup anchor={anchor} label={label} entries={shown} onClose={() => setAnchor(undefined)} />
        </OnDemand>
      )}
    </>
  );
}
