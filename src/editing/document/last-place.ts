import { percentDecoded } from '../../formats/address';
import type { Workplace } from '../context';
import type { Binding, LastPlace } from '../stored-formats';

const keyOf = (oid: string): string => `place/${oid}`;

/** Notes that the open document is where a check-out is being worked on. */
export async function noteOpenDocument({ word, storage }: Workplace, { oid, checkedOut }: Binding): Promise<void> {
  const address = (await word?.address?.()) ?? '';
  const name = /^https?:/i.test(address) ? percentDecoded(address.replace(/[?#].*/, '')) : address;
  const place: LastPlace = { formatVersion: 1, name: name.split(/[\\/]/).at(-1) || undefined, time: Date.now() };
  storage?.set(keyOf(oid), checkedOut ? JSON.stringify(place) : undefined);
}

function lastDocument({ storage }: Workplace, oid: string): LastPlace[] {
  try {
    const place = JSON.parse(storage?.get(keyOf(oid)) ?? '') as Partial<LastPlace>;
    return place.formatVersion === 1 ? [place as LastPlace] : [];
  } catch {
    return [];
  }
}

/** The document or download in which this browser last saw the check-out, if any. */
export function lastPlace(workplace: Workplace, oid: string): Omit<LastPlace, 'formatVersion'> | undefined {
  const downloads = workplace.files
    .readDownloadHistory()
    .downloads.filter(({ binding, current }) => current && binding.oid === oid && binding.checkedOut)
    .map(({ name, lastSent, time }) => ({ name: lastSent?.name ?? name, time }));
  return [...downloads, ...lastDocument(workplace, oid)].sort((a, b) => a.time - b.time).at(-1);
}
