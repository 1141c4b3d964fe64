import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { Stack } from './layout';

const useStyles = makeStyles({
  dock: {
    position: 'fixed',
    zIndex: 3,
    left: 0,
    right: 0,
    bottom: 0,
    maxHeight: '40vh',
    overflowY: 'auto',
    padding: tokens.spacingHorizontalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

function reserveRoom(dock: HTMLDivElement): () => void {
  const reserve = (height: number): void => document.documentElement.style.setProperty('--dock-height', `${height}px`);
  const observer = new ResizeObserver(() => reserve(dock.offsetHeight));
  observer.observe(dock);
  return () => {
    observer.disconnect();
    reserve(0);
  };
}

/** A bar along the bottom edge. The page ends above it, so it moves nothing and keeps no control out of reach. */
export function Dock({ children }: { children: ReactNode }): ReactElement {
  return (
    <Stack tight ref={reserveRoom} data-dock className={useStyles().dock}>
      {children}
    </Stack>
  );
}
