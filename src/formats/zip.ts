import { Inflate, type Zippable, zipSync } from 'fflate';
import { crc32 } from './crc32';
import { FormatError } from './format-error';

const MAX_UNPACKED_BYTES = 400 * 1024 * 1024;
const MAX_ENTRIES = 10_000;

export type ZipEntries = Map<string, Uint8Array>;

interface Listing {
  name: string;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  offset: number;
}

/** Reads the directory itself, since fflate checks neither checksums nor sizes, and Word can export a corrupt file "successfully". */
export function readZip(bytes: Uint8Array, isWanted: (name: string) => boolean = () => true): ZipEntries {
  try {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const listings = readDirectory(bytes, view).filter(({ name }) => isWanted(name));
    if (listings.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES)
      throw new FormatError('unpacksTooLarge', 'The file unpacks to more than 400 MB.');
    return new Map(
      listings.filter(({ name }) => !name.endsWith('/')).map((listing) => [listing.name, unpack(bytes, view, listing)]),
    );
  } catch (error) {
    throw error instanceof FormatError
      ? error
      : new FormatError('corrupt', `The zip structure is damaged: ${(error as Error).message}`);
  }
}

function readDirectory(bytes: Uint8Array, view: DataView): Listing[] {
  let end = bytes.length - 22;
  for (; view.getUint32(end, true) !== 0x06054b50; end--) {
    if (end === 0 || bytes.length - end > 65_557) throw new Error('the file is cut off');
  }
  const zip64 =
    end >= 20 && view.getUint32(end - 20, true) === 0x07064b50 ? Number(view.getBigUint64(end - 12, true)) : undefined;
  const count = zip64 === undefined ? view.getUint16(end + 10, true) : Number(view.getBigUint64(zip64 + 32, true));
  let at = zip64 === undefined ? view.getUint32(end + 16, true) : Number(view.getBigUint64(zip64 + 48, true));
  if (count > MAX_ENTRIES) throw new FormatError('unpacksTooLarge', `The file has more than ${MAX_ENTRIES} parts.`);
  return Array.from({ length: count }, () => {
    if (view.getUint32(at, true) !== 0x02014b50) throw new Error('its directory is misplaced');
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    let wide = nameEnd;
    while (wide < extraEnd && view.getUint16(wide, true) !== 1) wide += 4 + view.getUint16(wide + 2, true);
    // A field that is all ones continues in the zip64 record, in this order.
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === 0xffffffff && wide < extraEnd ? Number(view.getBigUint64((wide += 8) - 4, true)) : value;
    });
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
    const listing = {
      name,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      packedSize,
      size,
      offset,
    };
    at = extraEnd + view.getUint16(at + 32, true);
    return listing;
  });
}

function unpack(
  bytes: Uint8Array,
  view: DataView,
  { name, method, crc, packedSize, size, offset }: Listing,
): Uint8Array {
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = bytes.subarray(start, start + packedSize);
  const data = method === 0 ? packed : inflateTo(packed, size);
  if (data.length !== size || crc32(data) !== crc) throw new Error(`${name} fails its checksum`);
  return data;
}

/** Inflates in small steps, so that a part which lies about its size is stopped at once. */
function inflateTo(packed: Uint8Array, size: number): Uint8Array {
  const data = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    if (filled + chunk.length > size) throw new Error('a part is larger than it says');
    data.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += 65_536)
    inflater.push(packed.subarray(at, at + 65_536), at + 65_536 >= packed.length);
  return data.subarray(0, filled);
}

export function writeZip(entries: ZipEntries): Uint8Array {
  const files: Zippable = {};
  for (const [name, data] of entries)
    files[name] = [data, { level: /\.(png|jpe?g|gif|mp4|zip|[dxp]\w\wx)$/i.test(name) ? 0 : 6 }];
  // A fixed date gives the same bytes for the same content.
  return zipSync(files, { mtime: new Date(1990, 0, 1) });
}
