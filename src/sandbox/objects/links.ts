import { posix } from 'node:path';
import type { Link } from '../../wcm';
import { escapeXml, unescapeXml } from '../../xml/escape';
import type { Call } from '../call';
import { lookUp } from '../users/access';
import { attributesIn, head, visibleRevisions } from './revisions';
import type { Revision, StoredContent, StoredObject } from '../data/site-data';
import { allObjects, ancestorsOf } from './tree';
import { objectType } from '../data/website';
const REFERENCE = /(\s(?:href|src)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

const SITE_ROOT = 'wcm://site';

export function linksIn(page: Uint8Array): string[] {
  const matches = new TextDecoder().decode(page).matchAll(REFERENCE);
  const links = [...matches].map((match) => unescapeXml(match[2] ?? match[3] ?? match[4] ?? ''));
  return [...new Set(links)].filter((link) => link !== '' && !link.startsWith('#'));
}

export function storeContent(call: Call, typeName: string, bytes: Uint8Array): StoredContent {
  const links = objectType(typeName).mimeType === 'text/html' ? linksIn(bytes) : [];
  return { hash: call.store.putContent(bytes), size: bytes.length, links };
}

function fileNameOf(call: Call, object: StoredObject): string {
  const { deploymentHint, objectType: typeName } = attributesIn(call, object);
  const { topic, defaultSuffix } = objectType(typeName);
  const name = deploymentHint ?? object.oid;
  return topic || name.includes('.') ? name : `${name}.${defaultSuffix}`;
}

/** A topic is a folder with an index page. */
export function pathOf(call: Call, object: StoredObject): string {
  if (object.path) return object.path;
  const names = [object, ...ancestorsOf(call, object)]
    .slice(0, -1)
    .reverse()
    .map((it) => fileNameOf(call, it));
  return `/${(objectType(attributesIn(call, object).objectType).topic ? [...names, 'index.html'] : names).join('/')}`;
}

const pathIndexes = new WeakMap<Call, Map<string, StoredObject>>();

export function objectAt(call: Call, encodedPath: string): StoredObject | undefined {
  // An object that the view lacks must not take the address of one that it has.
  const rank = (object: StoredObject): number => Math.sign(visibleRevisions(call, object).length);
  const index =
    pathIndexes.get(call) ??
    new Map(
      allObjects(call)
        .sort((a, b) => rank(a) - rank(b))
        .map((object) => [new URL(SITE_ROOT + pathOf(call, object)).pathname, object]),
    );
  pathIndexes.set(call, index);
  return index.get(encodedPath.replace(/\/$/, '/index.html'));
}

export function isExternal(link: string): boolean {
  return /^([a-z][\w+.-]*:|\/\/)/i.test(link);
}

export function urlOf(call: Call, object: StoredObject): string {
  return `${call.pagesUrl}/${call.view}${encodeURI(pathOf(call, object))}`;
}

function objectBehind(call: Call, page: StoredObject, link: string): StoredObject | undefined {
  return isExternal(link) ? undefined : objectAt(call, new URL(link, SITE_ROOT + pathOf(call, page)).pathname);
}

/** To be called before an address changes, so that references go on leading to the same objects. */
export function pinReferences(call: Call): void {
  if (call.quirks?.keepsOldReferences) return;
  for (const object of allObjects(call)) {
    for (const { content } of object.revisions) {
      for (const link of content?.links ?? []) {
        const target = objectBehind(call, object, link);
        if (content && target) content.targets = { [link]: target.oid, ...content.targets };
      }
    }
  }
}

/** A stored reference as the deployment generates it. */
function generatedLink(call: Call, page: StoredObject, { content }: Revision, link: string, within = page): Link {
  const atAddress = objectBehind(call, page, link);
  const target = lookUp(call, new Map(Object.entries(content?.targets ?? {})).get(link)) ?? atAddress;
  if (!target) return { url: link, objectId: null };
  const rest = /[?#].*/s.exec(link)?.[0] ?? '';
  if (call.quirks?.absoluteReferences) return { url: urlOf(call, target) + rest, objectId: target.oid };
  const way = posix.relative(posix.dirname(pathOf(call, within)), pathOf(call, target));
  return { url: target === atAddress && within === page ? link : encodeURI(way) + rest, objectId: target.oid };
}

export function linksOf(call: Call, object: StoredObject, revision: Revision = head(object)): Link[] {
  return (revision.content?.links ?? []).map((link) => generatedLink(call, object, revision, link));
}

/** A revision's content with its references as they are generated. A template's lead from the page `within`. */
export function withGeneratedLinks(
  call: Call,
  page: StoredObject,
  revision: Revision,
  bytes: Uint8Array,
  within = page,
): Uint8Array {
  const links = new Set(revision.content?.links);
  if (links.size === 0) return bytes;
  const update = (whole: string, name: string, ...values: (string | undefined)[]): string => {
    const link = unescapeXml(Buffer.from(values[0] ?? values[1] ?? values[2] ?? '', 'latin1').toString());
    const url = links.has(link) ? (generatedLink(call, page, revision, link, within).url ?? link) : link;
    return url === link ? whole : `${name}"${Buffer.from(escapeXml(url)).toString('latin1')}"`;
  };
  return Buffer.from(Buffer.from(bytes).toString('latin1').replace(REFERENCE, update), 'latin1');
}

/** The objects that a page needs: those it links to, and its template. */
export function referencesOf(call: Call, object: StoredObject): string[] {
  return [...linksOf(call, object).map((link) => link.objectId), head(object).attributes.template].filter(
    (oid) => typeof oid === 'string',
  );
}

export function referrersOf(call: Call, object: StoredObject): StoredObject[] {
  return allObjects(call).filter((other) => other !== object && referencesOf(call, other).includes(object.oid));
}
