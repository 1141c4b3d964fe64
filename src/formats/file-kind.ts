import { latin1Text, startsWithBytes } from '../xml/bytes';
import { FormatError } from './format-error';

const SIGNATURES = {
  png: '\x89PNG',
  jpeg: '\xff\xd8\xff',
  gif: 'GIF8',
  ole: '\xd0\xcf\x11\xe0',
  rtf: '{\\rtf',
  zip: 'PK\x03\x04',
};

export type FileKind = keyof typeof SIGNATURES | 'pdf' | 'other';

const KINDS_BY_SUFFIX: Partial<Record<string, FileKind[]>> = {
  pdf: ['pdf'],
  png: ['png'],
  jpg: ['jpeg'],
  jpeg: ['jpeg'],
  gif: ['gif'],
  rtf: ['rtf'],
  doc: ['ole', 'rtf'],
  xls: ['ole'],
  ppt: ['ole'],
  zip: ['zip'],
  docx: ['zip'],
  xlsx: ['zip'],
  pptx: ['zip'],
};

/** What a file's first bytes say it is. */
export function kindOf(bytes: Uint8Array): FileKind {
  const signed = Object.entries(SIGNATURES).find(([, signature]) => startsWithBytes(bytes, signature))?.[0] as
    FileKind | undefined;
  return signed ?? (/^[^<]*%PDF-\d/.test(latin1Text(bytes.subarray(0, 1024))) ? 'pdf' : 'other');
}

export function normalSuffix(name: string): string {
  return name
    .toLowerCase()
    .replace(/^.*\./, '')
    .replace(/^htm$/, 'html')
    .replace(/^jpeg$/, 'jpg');
}

/** Undefined for a suffix whose files have no signature that we know. */
export function fitsSuffix(kind: FileKind, suffix: string): boolean | undefined {
  return KINDS_BY_SUFFIX[normalSuffix(suffix)]?.includes(kind);
}

/** Refuses a file that can't be content for a type with this suffix. What the object held before is always allowed. */
export function requireFileType(
  file: { name: string; bytes: Uint8Array },
  suffix: string | null,
  formerKind: FileKind | undefined,
  formerName = '',
): void {
  if (file.bytes.length === 0) throw new FormatError('emptyFile', `${file.name} has no bytes.`);
  if (!suffix) return;
  const kind = kindOf(file.bytes);
  const sameSuffix = [suffix, formerName].map(normalSuffix).includes(normalSuffix(file.name));
  // Many types share the containers, and text has no signature, so for those the name must agree too.
  const needsName = kind === 'other' || kind === 'zip' || kind === 'ole';
  const fits = kind === formerKind || (fitsSuffix(kind, suffix) ?? needsName);
  if (!fits || (needsName && !sameSuffix)) throw new FormatError('wrongType', `${file.name} is not a .${suffix} file.`);
}
