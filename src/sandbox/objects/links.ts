import type { Link } from '../../wcm';
import { unescapeXml } from '../../xml/escape';
import type { Call } from '../call';
import { attributesIn, head, visibleRevisions } from './revisions';
import type { Revision, StoredContent, StoredObject } from '../data/site-data';
import { allObjects, ancestorsOf } from './tree';
import { objectType } from '../data/website';

const SITE_ROOT = 'wcm://site';

export function linksIn(page: Uint8Array): string[] {
  const matches = new TextDecoder().decode(page).matchAll(/\s(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi);
  const links = [...matches].map((match) => unescapeXml(match[1] ?? match[2] ?? match[3] ?? ''));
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

export function linksOf(call: Call, object: StoredObject, revision: Revision = head(object)): Link[] {
  return (revision.content?.links ?? []).map((url) => ({
    url,
    objectId: isExternal(url)
      ? null
      : (objectAt(call, new URL(url, SITE_ROOT + pathOf(call, object)).pathname)?.oid ?? null),
  }));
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
