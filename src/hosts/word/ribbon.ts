import { supports } from './office-result';

/** The functions that the manifest names, and their buttons. */
const BUTTONS = { checkIn: 'Wcm.CheckIn', checkInAndSubmit: 'Wcm.CheckInAndSubmit', history: 'Wcm.History' };
export type Command = keyof typeof BUTTONS;

/** Word refuses these under the classic manifest, where its own means do the job. */
function ifPossible(requirementSet: string, call: () => Promise<unknown>): void {
  if (supports(requirementSet, '1.1'))
    Promise.resolve()
      .then(call)
      .catch(() => undefined);
}

export function showPane(): void {
  ifPossible('SharedRuntime', () => Office.addin.showAsTaskpane());
}

export function startWithDocument(starts: boolean): void {
  ifPossible('SharedRuntime', () => Office.addin.setStartupBehavior(Office.StartupBehavior[starts ? 'load' : 'none']));
}

export function enableCommands(enabled: Record<Command, boolean>): void {
  const controls = Object.entries(BUTTONS).map(([command, id]) => ({ id, enabled: enabled[command as Command] }));
  const tabs = [{ id: 'TabHome', groups: [{ id: 'Wcm.Group', controls }] }];
  ifPossible('RibbonApi', () => Office.ribbon.requestUpdate({ tabs }));
}

export function listenForCommands(onCommand: (command: Command) => void): void {
  for (const command of Object.keys(BUTTONS) as Command[])
    // A keyboard shortcut passes no event.
    Office.actions.associate(command, (event?: Office.AddinCommands.Event) => {
      showPane();
      onCommand(command);
      event?.completed();
    });
}
