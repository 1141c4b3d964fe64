import { percentDecoded, resolve } from '../../formats/address';
import { namesBelow, objectsNamed, serves, urlOf } from './addresses';
import type { Searcher } from './search';

/** As a browser's address bar takes it: the scheme may be left out, and so may the host. */
function urlFor(text: string, home: URL): URL | undefined {
  if (/^https?:\/\//i.test(text)) return resolve(text, undefined);
  if (/^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?\/|^www\.\S+$/iu.test(text)) return resolve(`https://${text}`, undefined);
  return /^\S*\/\S*$/.test(text) ? resolve(text, home) : undefined;
}

export const FILE_SUFFIX = /(?<=\S)\.[a-z][a-z\d]{2,4}$/i;

const lowered = (names: string[]): string[] => names.map((name) => name.toLowerCase().normalize('NFC'));

/** A site may have more hosts and folders than are known here, so the ends of the path count too, the longest first. */
function endsOf(url: URL): string[][] {
  const names = url.pathname.slice(1).split('/').map(percentDecoded);
  // "index.html" alone says nothing about its folder.
  return names.map((_, at) => names.slice(at)).filter((end, at) => at === 0 || !/^(index\.\w+)?$/i.test(end.join('/')));
}

/** The objects that have this address, on the live site or in the editors' view, or this file name. */
export async function oidsAt(searcher: Searcher, text: string): Promise<string[]> {
  if (!/\/|^www\./i.test(text) && !FILE_SUFFIX.test(text)) return [];
  const root = await urlOf(searcher, searcher.website.rootOid);
  if (!root) return [];
  const live = resolve(searcher.website.liveUrl ?? '', undefined);
  const url = urlFor(text, live ?? root);
  if (!url) {
    const named = await objectsNamed(searcher, root, [[text]]);
    return named.filter(({ path }) => lowered(path).at(-1) === lowered([text])[0]).map(({ oid }) => oid);
  }
  const known = [root, live].map((home) => home && namesBelow(home, url)).find(Boolean);
  const paths = known ? [known] : endsOf(url);
  const objects = await objectsNamed(searcher, root, paths);
  const hits = paths.map((names) => objects.filter(({ path }) => serves(lowered(path), lowered(names))));
  return hits.find((found) => found.length > 0)?.map(({ oid }) => oid) ?? [];
}
