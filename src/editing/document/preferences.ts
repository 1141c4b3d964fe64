import type { Workplace } from '../context';

const NEW_WINDOW = 'prefersNewWindow/1';

/** Whether the user wants every Word file in a window of its own, where nothing has to be put back. */
export function prefersNewWindow({ storage }: Pick<Workplace, 'storage'>): boolean {
  return storage?.get(NEW_WINDOW) !== undefined;
}

export function setPrefersNewWindow({ storage }: Pick<Workplace, 'storage'>, isOn: boolean): void {
  storage?.set(NEW_WINDOW, isOn ? 'yes' : undefined);
}
