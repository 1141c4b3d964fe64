import { useContext, useEffect } from 'react';
import { useOpenBinding } from '../state/queries/object-queries';
import { saying, useOperation } from '../state/operation';
import { useSession } from '../state/session/session';
import { useCommand } from '../state/commands';
import { NavigationContext } from '../state/navigation';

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
