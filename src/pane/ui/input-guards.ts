/** Safari ends a composition before its last key, which then has only this code to show for it. */
const COMPOSING = 229;

function leaveToInputMethod(event: KeyboardEvent): void {
  if (event.isComposing || (event as { keyCode: number }).keyCode === COMPOSING) event.stopImmediatePropagation();
}

/** The second click would land on whatever the first has put under the pointer. Text is selected without clicks. */
function dropRepeatedClick(event: MouseEvent): void {
  if (event.detail < 2) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** For the whole pane, with Fluent's own dialogs and menus. The result ends it. */
export function guardInput(): () => void {
  addEventListener('keydown', leaveToInputMethod, true);
  addEventListener('click', dropRepeatedClick, true);
  return () => {
    removeEventListener('keydown', leaveToInputMethod, true);
    removeEventListener('click', dropRepeatedClick, true);
  };
}
