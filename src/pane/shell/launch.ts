const query = new URLSearchParams(location.search);
const pending = new Map(query);

/** What the address or a ribbon button asks for. Each is given once, so that it doesn't come back after a switch of website. */
export function takeLaunchParameter(name: 'oid' | 'view', wanted?: string): string | undefined {
  const value = pending.get(name)?.trim();
  if (wanted !== undefined && value !== wanted) return undefined;
  // After React has settled on a first render.
  setTimeout(() => pending.delete(name), 1000);
  return value === '' ? undefined : value;
}
