import { latin1Text } from '../xml/bytes';
import { fitsSuffix, kindOf } from './file-kind';
import { readZip } from './zip';

/** Office's formats share one container, and differ in the content type of their main part. */
const MAIN_TYPES = {
  docm: 'ms-word.document.macroEnabled.main',
  dotm: 'ms-word.template.macroEnabledTemplate.main',
  dotx: 'wordprocessingml.template.main',
  docx: 'wordprocessingml.document.main',
  xlsm: 'ms-excel.sheet.macroEnabled.main',
  xltx: 'spreadsheetml.template.main',
  xlsx: 'spreadsheetml.sheet.main',
  pptm: 'ms-powerpoint.presentation.macroEnabled.main',
  potx: 'presentationml.template.main',
  ppsx: 'presentationml.slideshow.main',
  pptx: 'presentationml.presentation.main',
  odt: 'opendocument.text',
  ods: 'opendocument.spreadsheet',
  odp: 'opendocument.presentation',
};

function declaredTypes(zip: Uint8Array): string {
  try {
    const declarations = readZip(zip, (name) => /^(\[Content_Types\]\.xml|mimetype)$/i.test(name));
    // Without its zero bytes, UTF-16 reads like any other encoding here.
    return [...declarations.values()].map(latin1Text).join().replaceAll('\0', '').toLowerCase();
  } catch {
    return '';
  }
}

/** The suffix that a file's bytes call for. Undefined where several would do. */
export function suffixOf(bytes: Uint8Array): string | undefined {
  const kind = kindOf(bytes);
  if (kind === 'other' || kind === 'ole') return undefined;
  if (kind !== 'zip') return kind === 'jpeg' ? 'jpg' : kind;
  const types = declaredTypes(bytes);
  return Object.entries(MAIN_TYPES).find(([, type]) => types.includes(type.toLowerCase()))?.[0];
}

/** Any change to a signed file breaks its signature. */
export function isSigned(bytes: Uint8Array): boolean {
  return kindOf(bytes) === 'zip' && declaredTypes(bytes).includes('digital-signature');
}

function suffixOfText(bytes: Uint8Array): string {
  const head = latin1Text(bytes.subarray(0, 1024));
  if (/^MIME-Version:/i.test(head)) return 'mht';
  if (/<(!doctype html|html|body|p|div)[\s>]/i.test(head)) return 'html';
  return head.includes('<?xml') ? 'xml' : head.includes('\0') ? 'bin' : 'txt';
}

/** The suffix under which programs will open these bytes: the type's own, unless the bytes contradict it. */
export function suffixForDownload(bytes: Uint8Array, ofType: string | null): string | null {
  const kind = kindOf(bytes);
  const own = suffixOf(bytes);
  const fits = ofType ? fitsSuffix(kind, ofType) : undefined;
  if (bytes.length === 0 || (fits && kind !== 'zip')) return ofType;
  if (own) return own;
  if (fits !== false) return ofType;
  if (kind !== 'ole') return kind === 'zip' ? 'zip' : suffixOfText(bytes);
  // A password wraps the new formats in the old container.
  const isEncrypted = latin1Text(bytes).includes(Array.from('EncryptedPackage').join('\0'));
  return isEncrypted ? ofType : (/^\.?(xls|ppt)/i.exec(ofType ?? '')?.[1] ?? 'doc');
}
