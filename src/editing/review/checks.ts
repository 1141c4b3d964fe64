import { fragmentOf } from '../../formats/address';
import type { Flaw } from '../../formats/review/checks';
import { parseVersion } from '../../wcm';
import type { EditingContext } from '../context';
import { objectsBehind } from '../server/addresses';
import { formatOf, formatOfType } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { readObjects } from '../server/search';
import { type ServerCopy, withContent } from '../server/server-copy';

export type { Flaw };

export interface Findings {
  flaws: Flaw[];
  /** The objects that it links to or shows. */
  linked: ObjectSummary[];
}

/** Each takes a download. */
const PAGES_SEARCHED_FOR_ANCHORS = 20;

export function wasNeverSubmitted({ version }: ObjectSummary): boolean {
  const number = parseVersion(version);
  return number?.major === 0 && number.minor === 0;
}

export function wasNeverReleased({ version }: ObjectSummary): boolean {
  return parseVersion(version)?.major === 0;
}

/** Checks content that an object has or is about to get. Only the server is asked, never an outside address. */
export async function checkCopy(context: EditingContext, copy: ServerCopy): Promise<Findings> {
  const { formats } = context;
  const { object, bytes = new Uint8Array() } = copy;
  const format = await formatOf(context, copy);
  if (format === 'file') return { flaws: bytes.length > 0 ? [] : [{ kind: 'noContent', place: '' }], linked: [] };
  const { flaws, base, ...checked } = await formats.checkContent({ format, bytes });
  const references = [...checked.references, ...checked.absolute];
  const addresses = references.map(({ address }) => address);
  const oids = await objectsBehind(context, object.oid, addresses, base);
  const linked = await readObjects(context, [...new Set(addresses.flatMap((address) => oids.get(address) ?? []))]);
  const anchors = new Map([[object.oid, await formats.anchorsIn({ format, bytes })]]);
  for (const reference of references) {
    const oid = oids.get(reference.address);
    const fragment = fragmentOf(reference.address);
    const target = linked.find((other) => other.oid === oid && formatOfType(other.type) === 'page');
    if (oid === null) flaws.push({ kind: 'missingObject', ...reference });
    if (!target || !fragment) continue;
    if (!anchors.has(target.oid) && anchors.size <= PAGES_SEARCHED_FOR_ANCHORS) {
      const page = (await withContent(context, target)).bytes ?? new Uint8Array();
      anchors.set(target.oid, await formats.anchorsIn({ format: 'page', bytes: page }));
    }
    if (!(await formats.leadsToAnchor(fragment, anchors.get(target.oid) ?? [fragment])))
      flaws.push({ kind: 'missingAnchor', ...reference });
  }
  return { flaws, linked: linked.filter(({ oid }) => oid !== object.oid) };
}

export async function checkObject(context: EditingContext, object: ObjectSummary): Promise<Findings> {
  const isOpaque = formatOfType(object.type) === 'file' && object.contentSize > 0;
  return isOpaque ? { flaws: [], linked: [] } : checkCopy(context, await withContent(context, object));
}
