import { filters } from '../../wcm';
import type { EditingContext } from '../context';
import type { ObjectSummary } from './objects';

/** The way from one generated page to another. */
export function relativeAddress(from: string, to: string): string {
  const [start, end] = [new URL(from), new URL(to)];
  if (start.origin !== end.origin) return end.href;
  const [folders, names] = [start.pathname.split('/').slice(0, -1), end.pathname.split('/')];
  let shared = 0;
  while (shared < Math.min(folders.length, names.length - 1) && folders[shared] === names[shared]) shared++;
  const path = '../'.repeat(folders.length - shared) + names.slice(shared).join('/');
  // A first name with a colon would be read as a scheme.
  return (/^([^/]*:|$)/.test(path) ? `./${path}` : path) + end.search;
}

export function decodedName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

const withoutIndex = (path: string): string => decodedName(path).replace(/\/(index\.\w+)?$/, '');

/** By the addresses of the objects that have these file names. For links that the server has not seen yet. */
async function byAddress(
  { wcm, website }: EditingContext,
  base: string,
  addresses: string[],
): Promise<[string, string | null][]> {
  const paths = addresses.map((address) => withoutIndex(new URL(address, base).pathname));
  const names = paths.map((path) => path.replace(/.*\//, '')).flatMap((name) => [name, name.replace(/\.\w+$/, '')]);
  const conditions = [...new Set(names)].map((name) =>
    filters.equal(/^\d{1,9}$/.test(name) ? 'objectId' : 'deploymentHint', name),
  );
  const attributeKeys = ['objectId', 'URL'] as const;
  const [root, rows] = await Promise.all([
    wcm.get({ oid: website.rootOid, attributeKeys }),
    wcm.filter({ filter: filters.or(...conditions), startOID: website.rootOid, attributeKeys }),
  ]);
  const pathOf = (url: string | null | undefined): string => withoutIndex(new URL(url ?? '', base).pathname);
  const known = new Map([root, ...rows].map((row) => [pathOf(row.URL), row.objectId]));
  return paths.map((path, at) => [addresses[at] ?? '', known.get(path) ?? known.get(pathOf(root.URL) + path) ?? null]);
}

/** The OID behind each of a page's addresses: null if there is no such object, and left out if that is not known. */
export async function objectsBehind(
  context: EditingContext,
  { oid, url }: ObjectSummary,
  addresses: string[],
): Promise<Map<string, string | null>> {
  if (addresses.length === 0) return new Map();
  const links = (await context.wcm.get({ oid, attributeKeys: ['linksTo'] }).catch(() => undefined))?.linksTo ?? [];
  const found = new Map(links.map((link) => [link.url ?? '', link.objectId ?? null]));
  const open = [...new Set(addresses)].filter((address) => !found.get(address) && URL.canParse(address, url));
  return url && open.length > 0 ? new Map([...found, ...(await byAddress(context, url, open))]) : found;
}
