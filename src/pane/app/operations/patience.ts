/** Pauses that the user can end, once and for all. */
export function createPatience(): { wait: (ms: number) => Promise<boolean>; stop: () => void } {
  let stop = (): void => undefined;
  const stopped = new Promise<boolean>((resolve) => (stop = () => resolve(false)));
  return {
    wait: (ms) => Promise.race([stopped, new Promise<boolean>((resolve) => setTimeout(resolve, ms, true))]),
    stop,
  };
}
