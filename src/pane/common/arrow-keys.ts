import type { KeyboardEvent } from 'react';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=menuitem], [role=tab]:enabled')];
  const step = STEPS[event.key];
  const next = step
    ? (items.indexOf(event.target as HTMLElement) + step) % items.length
    : { Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)?.focus();
}

/** For a list of tabs or a menu, in place of Fluent's own handling, which puts focusable elements where screen readers can't see them. */
export const ARROW_KEYS = { 'data-tabster': undefined, onKeyDown: moveFocus };
