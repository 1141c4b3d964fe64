import { createContext, useCallback, useContext, useMemo, useState } from 'react';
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

export function useNavigationState(): Navigation {
  const [oid, setOid] = useState(() => takeLaunchParameter('oid'));
  const [section, show] = useState<Section>();
  const open = useCallback((next: string) => {
    setOid(next);
    show('document');
    scrollTo(0, 0);
  }, []);
  return useMemo(() => ({ section, oid, show, open }), [section, oid, open]);
}

export function useOpenObject(): Navigation['open'] {
  return useContext(NavigationContext).open;
}
