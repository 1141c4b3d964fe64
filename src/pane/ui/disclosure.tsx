import { Button } from '@fluentui/react-components';
import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import type { HeaderProps } from './disclosure-header';
import { Stack } from './layout';

function PlainHeader({ isOpen, onToggle, children }: HeaderProps): ReactElement {
  return (
    <Button
      appearance="transparent"
      size="small"
      style={{ alignSelf: 'start' }}
      aria-expanded={isOpen}
      onClick={onToggle}
    >
      {children}
    </Button>
  );
}

// The details of a failure must open even when no more code can be loaded.
const Header = lazy(() =>
  import(/* webpackChunkName: "menu" */ './disclosure-header').catch(() => ({ default: PlainHeader })),
);

/** Its content is built only once it is opened. */
export function Disclosure({
  summary,
  startsOpen = false,
  children,
}: {
  summary: ReactNode;
  startsOpen?: boolean;
  children: ReactNode;
}): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen);
  const header = { isOpen, onToggle: () => setOpen(!isOpen), children: summary };
  return (
    <Stack tight>
      <Suspense fallback={<PlainHeader {...header} />}>
        <Header {...header} />
      </Suspense>
      {isOpen && <div>{children}</div>}
    </Stack>
  );
}
