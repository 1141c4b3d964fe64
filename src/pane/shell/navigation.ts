import { createContext, useContext } from 'react';

/** Shows an object. */
export const OpenObjectContext = createContext<(oid: string) => void>(() => undefined);

export function useOpenObject(): (oid: string) => void {
  return useContext(OpenObjectContext);
}
