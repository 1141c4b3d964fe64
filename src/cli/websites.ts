import type { GatewaySettings } from '../gateway/settings';
import { parseEndpoint, parseOid } from './server-options';
import { listOf, webAddress } from './values';

export interface NamedEndpoint {
  name: string;
  url: string;
}

/** The name stands in routes and in documents' bindings. */
const NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u;

function splitName(item: string): [string | undefined, string] {
  const [, name, value = item] = /^([^=:/]+)=(.*)/.exec(item) ?? [];
  return [name, value];
}

export function addEndpoints(text: string, earlier: NamedEndpoint[] = []): NamedEndpoint[] {
  if (!text) throw new Error('It is empty.');
  const endpoints = [...earlier];
  for (const [given, address] of listOf(text).map(splitName)) {
    const url = parseEndpoint(address);
    const name = given ?? decodeURIComponent(/\/Port\/([^/]+)/.exec(url)?.[1] ?? 'WCM').replaceAll(' ', '-');
    if (!NAME.test(name))
      throw new Error(
        'A website’s name has only letters, digits, dots, hyphens and underscores. Give one as name=URL.',
      );
    if (endpoints.some((other) => other.name === name))
      throw new Error(`Two websites are called ${name}. Give each a name, as name=URL.`);
    endpoints.push({ name, url });
  }
  return endpoints;
}

/** One without a name is for every website. */
export function addRootOids(text: string, earlier = new Map<string, string>()): Map<string, string> {
  return new Map([
    ...earlier,
    ...listOf(text)
      .map(splitName)
      .map(([name = '', oid]) => [name, parseOid(oid)] as const),
  ]);
}

export function addLiveUrls(text: string, earlier = new Map<string, string>()): Map<string, string> {
  const asFolder = (address: string): string => webAddress(address).href.replace(/\/?$/, '/');
  const added = listOf(text).map(splitName);
  return new Map([...earlier, ...added.map(([name = '', address]) => [name, asFolder(address)] as const)]);
}

export function toWebsites(
  endpoints: NamedEndpoint[],
  rootOids = new Map<string, string>(),
  liveUrls = new Map<string, string>(),
): GatewaySettings['websites'] {
  for (const [flag, values] of Object.entries({
    '--root-oid (WCM_ROOT_OID)': rootOids,
    '--live-url (WCM_LIVE_URL)': liveUrls,
  })) {
    const unknown = [...values.keys()].find((name) => name && !endpoints.some((endpoint) => endpoint.name === name));
    if (unknown) throw new Error(`${flag}: No website is called ${unknown}.`);
  }
  return endpoints.map(({ name, url }) => ({
    name,
    url,
    rootOid: rootOids.get(name) ?? rootOids.get('') ?? '1',
    liveUrl: liveUrls.get(name) ?? liveUrls.get(''),
  })) as GatewaySettings['websites'];
}

/** The flag alone stands for the only website. Among several it must name them, so that no other server gets weaker TLS. */
export function oldTlsWebsites(given: string[] | true | undefined, endpoints: NamedEndpoint[]): string[] {
  const names = endpoints.map(({ name }) => name);
  if (!given || (given !== true && /^(off|false|no|0)$/i.test(given.join()))) return [];
  const isBare = given === true || /^(on|true|yes|1)$/i.test(given.join());
  if (isBare ? names.length > 1 : given.some((name) => !names.includes(name)))
    throw new Error(
      `--allow-old-tls (WCM_ALLOW_OLD_TLS): Name the websites that it is for, among ${names.join(', ')}.`,
    );
  return isBare ? names : given;
}
