import { latin1Text } from '../xml/bytes';
import { unescapeXml } from '../xml/escape';

const MAX_DOCUMENTS = 30;
const IMPORT = /<(?:[\w.-]+:)?(?:import|include)\s[^>]*?\b(?:schemaL|l)ocation\s*=\s*["']([^"']+)/g;

export function importsOf(document: Uint8Array): string[] {
  return Array.from(latin1Text(document).matchAll(IMPORT), ([, location = '']) => unescapeXml(location));
}

/** The documents that a WSDL imports, directly or not. The login goes along, so only its own server is asked. */
export async function fetchImports(
  wsdl: Uint8Array,
  address: string,
  get: (url: string) => Promise<Uint8Array | undefined>,
): Promise<Uint8Array[]> {
  const { origin } = new URL(address);
  const documents = new Map<string, Uint8Array | undefined>([[address, wsdl]]);
  for (const [base, document] of documents) {
    for (const location of document ? importsOf(document) : []) {
      const url = URL.canParse(location, base) ? new URL(location, base) : undefined;
      const isOwn = url?.origin === origin && !url.username && !url.password;
      if (isOwn && !documents.has(url.href) && documents.size < MAX_DOCUMENTS)
        documents.set(url.href, await get(url.href));
    }
  }
  return [...documents.values()].slice(1).filter((document) => document !== undefined);
}
