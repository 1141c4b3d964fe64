import { hasSharedRuntime, startWithDocument } from './ribbon';

const CLASSIC_SETTING = 'Office.AutoShowTaskpaneWithDocument';

/** Gives the switch for whether the document opens its pane by itself. The caller saves the settings. */
export function createAutoOpen(): (opens: boolean) => void {
  // Asked ahead, so that saving a binding never waits for it.
  let isClassic = false;
  void hasSharedRuntime().then((isShared) => (isClassic = !isShared));
  return (opens) => {
    const { settings } = Office.context.document;
    if (opens && isClassic) settings.set(CLASSIC_SETTING, true);
    else settings.remove(CLASSIC_SETTING);
    startWithDocument(opens);
  };
}
