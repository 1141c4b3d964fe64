import { Button } from '@fluentui/react-components';
import { type ReactElement, Suspense, useState } from 'react';
import { lazy } from '../ui/lazy';
import type { ButtonLook, MenuEntry } from '../ui/menu-popup';
import { ViewBoundary } from './messages/view-boundary';

export type { MenuEntry };

const MenuPopup = lazy(() => import(/* webpackChunkName: "menu", webpackPrefetch: true */ '../ui/menu-popup'));

interface Props extends ButtonLook {
  label: string;
  /** Those that are false don't apply now. */
  entries: (MenuEntry | false)[];
}

/** An icon button with Fluent's menu, whose code follows the first screen. */
export function MenuButton({ label, entries, ...rest }: Props): ReactElement | undefined {
  const [clickedEarly, setClickedEarly] = useState(false);
  const shown = entries.filter((entry) => entry !== false);
  const look = { ...rest, 'aria-label': label, title: label };
  if (shown.length === 0) return undefined;
  return (
    <ViewBoundary>
      <Suspense fallback={<Button {...look} aria-haspopup="menu" onClick={() => setClickedEarly(true)} />}>
        <MenuPopup look={look} shown={shown} defaultOpen={clickedEarly} />
      </Suspense>
    </ViewBoundary>
  );
}
