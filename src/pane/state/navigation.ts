import { createContext, useCallback, useContext, useEffect, useMemo, useState } from 'react';
import { takeLaunchParameter } from './launch';

export const SECTIONS = ['document', 'find', 'work'] as const;
type Section = (typeof SECTIONS)[number];

export interface Navigation {
  /** Until the user chooses, the open document decides. */
  section: Section | undefined;
  oid: string | undefined;
  show: (section: Section) => void;
  open: (oid: string) => void;
}

export const NavigationContext = createContext<Navigation>({
  section: undefined,
  oid: undefined,
  show: () => undefined,
  open: () => undefined,
});

const oidInAddress = (): string | undefined => new URLSearchParams(location.search).get('oid') ?? undefined;

/** With a `website`, the address follows the object. office.js takes the history away, so Word gives none. */
export function useNavigationState(website: string | undefined): Navigation {
  const [oid, setOid] = useState(() => takeLaunchParameter('oid'));
  const [section, show] = useState<Section>();
  const open = useCallback(
    (next: string) => {
      if (website && next !== oidInAddress())
        history.pushState(null, '', `?${new URLSearchParams({ oid: next, website })}`);
      setOid(next);
      show('document');
      scrollTo(0, 0);
    },
    [website],
  );
  useEffect(() => {
    const follow = (): void => {
      setOid(oidInAddress());
      show(oidInAddress() ? 'document' : 'find');
    };
    if (website) addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, [website]);
  return useMemo(() => ({ section, oid, show, open }), [section, oid, open]);
}

export function useOpenObject(): Navigation['open'] {
  return useContext(NavigationContext).open;
}
