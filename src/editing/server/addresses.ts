import { ANY_SITE, isAbsolute, isComputed, percentDecoded, resolve } from '../../formats/address';
import type { Renames } from '../../formats/page/references';
import { filters, type Link } from '../../wcm';
import type { EditingContext, Workplace } from '../context';
import { generatedReferences } from './generated-references';
import { unlessRefused } from './refusals';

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

/** The server tells only addresses in the editors' view. The live page lies at the same path below the live site. */
export function liveAddress(url: string, rootUrl: string | null | undefined, liveUrl: string): string | undefined {
  const root = resolve(rootUrl ?? '', undefined);
  return root && root.origin === resolve(url, undefined)?.origin
    ? resolve(relativeAddress(root.href, url), liveUrl)?.href
    : undefined;
}

/** The names in an address's path below a website's root. Undefined if it lies outside. */
export function namesBelow(root: URL, url: URL | undefined): string[] | undefined {
  const folder = root.pathname.replace(/[^/]*$/, '');
  if (url?.host !== root.host || !/^https?:$/.test(url.protocol)) return undefined;
  if (!`${url.pathname}/`.startsWith(folder)) return undefined;
  return url.pathname.slice(folder.length).split('/').map(percentDecoded);
}

/** A web server gives a folder's index page for the folder, with or without its last slash. */
export function serves(object: string[], asked: string[]): boolean {
  const isIndex = /^(index\.\w+)?$/.test(object.at(-1) ?? '');
  const folder = object.slice(0, -1);
  const spellings = isIndex ? [object, folder, [...folder, '']] : [object];
  // An address that ends in a slash doesn't tell the name of its index page.
  if (object.at(-1) === '' && /^index\.\w+$/.test(asked.at(-1) ?? '')) return serves(object, asked.with(-1, ''));
  return spellings.some((names) => names.length === asked.length && names.every((name, at) => name === asked[at]));
}

/** The objects that may have these paths, by their file names. */
export async function objectsNamed(
  { wcm, website }: Pick<Workplace, 'wcm' | 'website'>,
  root: URL,
  paths: string[][],
): Promise<{ oid: string; path: string[] }[]> {
  const names = paths
    .flatMap((path) => path.slice(/^(index\.\w+)?$/.test(path.at(-1) ?? '') ? -2 : -1))
    .flatMap((name) => [name, name.replace(/\.\w+$/, '')])
    .filter(Boolean);
  const conditions = [...new Set(names)].flatMap((name) => [
    filters.equal('deploymentHint', name),
    ...(/^\d{1,9}$/.test(name) ? [filters.equal('objectId', name)] : []),
  ]);
  const attributeKeys = ['objectId', 'URL'] as const;
  const rows =
    conditions.length > 0
      ? await wcm.filter({ filter: filters.or(...conditions), startOID: website.rootOid, attributeKeys })
      : [];
  return [{ objectId: website.rootOid, URL: root.href }, ...rows].flatMap((row) => {
    const path = namesBelow(root, resolve(row.URL ?? '', undefined));
    return path ? [{ oid: row.objectId, path }] : [];
  });
}

export async function urlOf({ wcm }: Pick<Workplace, 'wcm'>, oid: string): Promise<URL | undefined> {
  return resolve((await wcm.get({ oid, attributeKeys: ['URL'] })).URL ?? '', undefined);
}

interface Place {
  page: URL;
  root: URL;
  /** Where below the website's root an address in the page may lead. */
  pathsOf: (address: string) => string[][];
}

/**
 * Follows addresses as a browser does. The server tells only the addresses of the editors' view, so they are also
 * followed from the live site, and from a site at the top of its host, which is what `/news/` is written for.
 */
async function placeOf(context: EditingContext, oid: string, base: string | undefined): Promise<Place | undefined> {
  const { rootOid, liveUrl }: { rootOid: string; liveUrl?: string } = context.website;
  const [page, root] = await Promise.all([urlOf(context, oid), urlOf(context, rootOid)]);
  if (!page || !root) return undefined;
  const homes = [root.href, liveUrl, ANY_SITE].flatMap((home) => resolve(home ?? '', undefined) ?? []);
  const starts = homes.map((home) => {
    const own = resolve(relativeAddress(root.href, page.href), home);
    return resolve(base ?? '', own) ?? own;
  });
  const pathsOf = (address: string): string[][] =>
    starts
      .flatMap((start) => homes.map((home) => namesBelow(home, resolve(address, start))))
      .filter((path) => path !== undefined);
  return { page, root, pathsOf };
}

/** Generated addresses may be those of the Edit view, which no page may store. Only a new target counts, as a relative address. */
export async function addressesToStore(
  context: EditingContext,
  oid: string,
  generated: Renames,
  base: string | undefined,
): Promise<Renames> {
  const isRelative = (address: string): boolean => !isAbsolute(address) && !address.startsWith('/');
  if (generated.every(([, to]) => isRelative(to))) return generated;
  const place = await unlessRefused(placeOf(context, oid, base));
  return generated.flatMap(([from, to]): Renames => {
    if (isRelative(to)) return [[from, to]];
    const target = resolve(to, place?.page);
    const path = place && namesBelow(place.root, target);
    const before = place?.pathsOf(from) ?? [];
    // With a base element, the way from the page is not the way to write.
    if (!place || !target || !path || base || isComputed(from) || before.length === 0) return [];
    if (before.some((names) => serves(path, names))) return [];
    return [[from, relativeAddress(place.page.href, target.href) + target.hash]];
  });
}

/** `links` are the server's, which also lead to objects whose address it chose itself. */
async function follow(
  context: EditingContext,
  oid: string,
  addresses: string[],
  base: string | undefined,
  links: Link[],
): Promise<[string, string | null][]> {
  const place = await placeOf(context, oid, base);
  if (!place) return [];
  const { root, page, pathsOf } = place;
  const asked = addresses.map((address) => ({ address, paths: pathsOf(address) }));
  const linked = links.flatMap(({ url, objectId }) => {
    const path = url && isAbsolute(url) ? namesBelow(root, resolve(url, page)) : undefined;
    return path && objectId ? [{ oid: objectId, path }] : [];
  });
  const objects = await objectsNamed(
    context,
    root,
    asked.flatMap(({ paths }) => paths),
  );
  return asked
    .filter(({ paths }) => paths.length > 0)
    .map(({ address, paths }) => {
      const [found] = paths.flatMap((names) => [...objects, ...linked].filter(({ path }) => serves(path, names)));
      return [address, found?.oid ?? null];
    });
}

/**
 * The OID behind each address in an object's content: null if there is no such object, and left out if it leads out of
 * the website or that is not known. `base` is the address in a page's base element.
 */
export async function objectsBehind(
  context: EditingContext,
  oid: string,
  addresses: string[],
  base?: string,
): Promise<Map<string, string | null>> {
  const isKnowable = (address: string): boolean =>
    address.trim() !== '' &&
    !isComputed(address) &&
    /^https?:$/.test(resolve(address, ANY_SITE)?.protocol ?? '') &&
    (isAbsolute(address) || !isComputed(base ?? ''));
  const wanted = new Set(addresses.filter(isKnowable));
  if (wanted.size === 0) return new Map();
  // The server's links follow an object that was moved, but may know nothing of a base element.
  const stored = base ? undefined : await context.wcm.get({ oid, attributeKeys: ['linksTo'] }).catch(() => undefined);
  const links = stored?.linksTo ?? [];
  const found = new Map<string, string | null>();
  for (const { url, objectId } of links)
    if (url && wanted.has(url) && (objectId || !isAbsolute(url))) found.set(url, objectId ?? null);
  const open = [...wanted].filter((address) => !found.get(address));
  if (open.length === 0) return found;
  // After a move, the server's links are dead or no longer spelled as in the stored page.
  const mayHaveMoved = links.some(({ url, objectId }) => (objectId ? !wanted.has(url ?? '') : found.has(url ?? '')));
  const content = mayHaveMoved ? await unlessRefused(context.wcm.getContent({ oid })) : undefined;
  const generated = new Map(await generatedReferences(context, oid, content));
  const today = (address: string): string => generated.get(address) ?? address;
  const followed = new Map(await follow(context, oid, open.map(today), base, links));
  for (const address of open) {
    const target = links.find(({ url }) => url === today(address))?.objectId ?? followed.get(today(address));
    if (target !== undefined) found.set(address, target);
  }
  return found;
}
