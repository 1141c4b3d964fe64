import { useEffect, useSyncExternalStore } from 'react';
import type { Command } from '../../hosts/word/ribbon';

/** The classic manifest's buttons give their command in the address. */
const VIEWS: Partial<Record<string, Command>> = { 'check-in': 'checkIn', history: 'history' };

let pending = VIEWS[new URLSearchParams(location.search).get('view') ?? ''];
const listeners = new Set<() => void>();

/** It waits, through a sign-in too, until a view takes it. */
export function requestCommand(command: Command | undefined): void {
  pending = command;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Offers a waiting command to `take` after each render. True says that it is dealt with. */
export function useCommand(take: (command: Command) => boolean): void {
  const command = useSyncExternalStore(subscribe, () => pending);
  useEffect(() => {
    if (command && command === pending && take(command)) requestCommand(undefined);
  });
}
