import { supports } from './office-result';

/** Each command's button in the manifest. */
const BUTTONS = { checkIn: 'Wcm.CheckIn', checkInAndSubmit: 'Wcm.CheckInAndSubmit', history: 'Wcm.History' };
export type Command = keyof typeof BUTTONS;

/** The manifest's functions. None may be named like a member of `window`, as `history` in the manifest of 1.0 is. */
const FUNCTIONS: Record<string, Command> = {
  checkIn: 'checkIn',
  checkInAndSubmit: 'checkInAndSubmit',
  showHistory: 'history',
  history: 'history',
};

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

/** Word reports the requirement set under either manifest, so only a call tells. */
export async function hasSharedRuntime(): Promise<boolean> {
  if (!supports('SharedRuntime', '1.1')) return false;
  try {
    await Office.addin.getStartupBehavior();
    return true;
  } catch {
    return false;
  }
}

export function enableCommands(enabled: Record<Command, boolean>): void {
  const controls = Object.entries(BUTTONS).map(([command, id]) => ({ id, enabled: enabled[command as Command] }));
  const tabs = [{ id: 'TabHome', groups: [{ id: 'Wcm.Group', controls }] }];
  ifPossible('RibbonApi', () => Office.ribbon.requestUpdate({ tabs }));
}

export function listenForCommands(onCommand: (command: Command) => void): void {
  // Without this, office.js looks a name up in `window` first.
  Object.assign(window, { useAssociatedActionsOnly: true });
  for (const [name, command] of Object.entries(FUNCTIONS))
    // A keyboard shortcut passes no event.
    Office.actions.associate(name, (event?: Office.AddinCommands.Event) => {
      showPane();
      onCommand(command);
      event?.completed();
    });
}
