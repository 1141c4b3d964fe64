import { type AttributeKey, type Filter, filters, type ObjectData, type Sort, sortBy } from '../../wcm';
import type { ReadingClient } from '../context';
import { unlessRefused } from './refusals';

export const OIDS_PER_REQUEST = 200;

export function oneOf(oids: string[]): Filter {
  return filters.or(...oids.map((oid) => filters.equal('objectId', oid)));
}

interface SortedSearch<K> {
  filter: Filter | null;
  startOID: string;
  sort: Sort;
  startResult?: number;
  numberOfResults: number;
  attributeKeys: readonly K[];
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** A text, a date or a user. */
function sortText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'string' ? value : ((value as { name?: string } | null | undefined)?.name ?? '');
}

/** All hits cost only their OID and the value to sort by. The rest is read for those that are wanted. */
async function sortedHere<K extends AttributeKey>(
  wcm: ReadingClient,
  { filter, startOID, sort, startResult = 0, numberOfResults, attributeKeys }: SortedSearch<K>,
): Promise<ObjectData<K | 'objectId'>[]> {
  const key = sort.stringValue as AttributeKey;
  const hits = await wcm.filter({ filter, startOID, attributeKeys: ['objectId', key] });
  const oids = hits
    .map((hit) => ({ oid: hit.objectId, text: sortText(hit[key]) }))
    .sort((a, b) => collator.compare(a.text, b.text) * (sort.descending ? -1 : 1) || collator.compare(a.oid, b.oid))
    .slice(startResult, numberOfResults < 0 ? undefined : startResult + numberOfResults)
    .map(({ oid }) => oid);
  const keys = [...new Set(['objectId' as const, ...attributeKeys])];
  const rows = new Map<string, ObjectData<K | 'objectId'>>();
  for (let start = 0; start < oids.length; start += OIDS_PER_REQUEST) {
    const wanted = oneOf(oids.slice(start, start + OIDS_PER_REQUEST));
    for (const row of await wcm.filter({ filter: wanted, startOID, attributeKeys: keys }))
      rows.set((row as ObjectData<'objectId'>).objectId, row);
  }
  return oids.flatMap((oid) => rows.get(oid) ?? []);
}

/** Equal values are ordered by OID, or rows would repeat and go missing between pages. A server may refuse to sort. */
export async function findSorted<K extends AttributeKey>(
  wcm: ReadingClient,
  search: SortedSearch<K>,
): Promise<ObjectData<K>[]> {
  const { sort, ...rest } = search;
  const rows = await unlessRefused(wcm.filter({ ...rest, sortList: [sort, sortBy('objectId')] }));
  return rows ?? sortedHere(wcm, search);
}
