const pending = new Map(new URLSearchParams(location.search));

/** What the address asks for. Each is given once, so that it doesn't come back after a switch of website. */
export function takeLaunchParameter(name: 'oid'): string | undefined {
  const value = pending.get(name)?.trim();
  // After React has settled on a first render.
  setTimeout(() => pending.delete(name), 1000);
  return value === '' ? undefined : value;
}

/** Has the next sign-in show this object. */
export function returnTo(oid: string | undefined): void {
  if (oid) pending.set('oid', oid);
}
