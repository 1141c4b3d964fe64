import { useContext, useEffect } from 'react';
import { useOpenBinding } from '../object/queries';
import { saying, useOperation } from '../operations/operation';
import { useSession } from '../session/session';
import { useCommand } from './commands';
import { NavigationContext } from './navigation';

/** Brings the open document's object into view for a ribbon button, and enables the buttons that apply. */
export function useRibbon(boundOid: string | undefined): void {
  const { enableCommands, word } = useSession();
  const { run, busy } = useOperation();
  const { oid, section, open } = useContext(NavigationContext);
  const { data: binding, isPending } = useOpenBinding();
  const checkIn = binding?.checkedOut === true;
  const history = Boolean(binding);
  useEffect(() => {
    if (!isPending) enableCommands?.({ checkIn, checkInAndSubmit: checkIn, history });
  }, [enableCommands, isPending, checkIn, history]);
  useCommand(() => {
    if (isPending || busy || !word) return false;
    if (!boundOid) run(saying({ code: 'commandUnbound' }));
    else if ((oid ?? boundOid) !== boundOid || (section ?? 'document') !== 'document') open(boundOid);
    return !boundOid;
  });
}
