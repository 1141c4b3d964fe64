/** File systems allow 255 bytes, and browsers add to a name. */
const MAX_NAME_BYTES = 200;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³])(?= *(\.|$))/i;

/** A name that every file system takes. */
export function fileNameFor({ title, oid }: { title: string; oid: string }, suffix: string | null): string {
  const allowed = title
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\s<>:"/\\|?*]+/gu, ' ')
    .replace(/^[ .~$]+/, '');
  const { read } = new TextEncoder().encodeInto(
    Array.from(allowed).slice(0, 100).join(''),
    new Uint8Array(MAX_NAME_BYTES),
  );
  const name = (allowed.slice(0, read).replace(/[ .]+$/, '') || oid).replace(WINDOWS_DEVICE, '$&_');
  const ending = `.${suffix?.replace(/\W/g, '') || 'bin'}`;
  return name.toLowerCase().endsWith(ending.toLowerCase()) ? name : name + ending;
}

/** A name without what browsers and file managers add to tell copies apart. */
export function stemOf(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/\.\w+$/, '')
    .replace(/( ?\(\d+\)| - (copy|kopie)| (copy|kopie))+$/, '');
}
