import { kindOf, normalSuffix } from '../../formats/file-kind';
import { FormatError } from '../../formats/format-error';
import type { ObjectType } from '../../wcm';
import type { EditingContext } from '../context';
import type { ContentFormat } from '../stored-formats';
import type { ServerCopy } from './server-copy';

/** What a type promises. The names of types differ by website, so they are no guide. */
export function formatOfType({ mimeType, defaultSuffix, topic, frame }: ObjectType): ContentFormat {
  const suffix = defaultSuffix?.toLowerCase().replace(/^\./, '') ?? '';
  const mime = mimeType?.toLowerCase() ?? '';
  if (suffix === 'docx' || mime.includes('wordprocessingml.document')) return 'docx';
  if (frame) return 'file';
  if (topic || mime.includes('html') || /^(s?html?|jsp)$/.test(suffix)) return 'page';
  return mime.startsWith('text/plain') || suffix === 'txt' ? 'text' : 'file';
}

function isForm({ name, description }: ObjectType): boolean {
  return /form(?!at)/i.test(`${name} ${description ?? ''}`.replace(/(in|plat|uni)form/gi, ''));
}

/** The types that a new document or page could have, the plainest first. */
export function typesForNew(types: ObjectType[], format: 'docx' | 'page'): ObjectType[] {
  const oddness = (type: ObjectType): number =>
    4 * Number(isForm(type)) +
    2 * Number(!/^\.?(html?|docx)$/i.test(type.defaultSuffix ?? '')) +
    Number(!/^(html?|docx)$/i.test(type.name));
  return types
    .filter((type) => formatOfType(type) === format && !type.topic && !type.template)
    .sort((a, b) => oddness(a) - oddness(b));
}

/** The type to suggest. A form never is: the server would treat the page as one. */
export function typeForNew(types: ObjectType[], format: 'docx' | 'page'): ObjectType | undefined {
  return typesForNew(types, format).find((type) => !isForm(type));
}

export function typeForFile(types: ObjectType[], name: string): ObjectType | undefined {
  return types.find(
    ({ defaultSuffix, topic, template, frame }) =>
      !topic && !template && !frame && normalSuffix(defaultSuffix ?? '') === normalSuffix(name),
  );
}

/** The types that a new topic could have, the plainest first. */
export function typesForTopic(types: ObjectType[]): ObjectType[] {
  const oddness = ({ name, frame }: ObjectType): number => 2 * Number(frame) + Number(!/^(topic|thema)$/i.test(name));
  return types
    .filter(({ topic, template, fileOnCreateNeeded }) => topic && !template && !fileOnCreateNeeded)
    .sort((a, b) => oddness(a) - oddness(b));
}

function isBinary(bytes: Uint8Array): boolean {
  const isUtf16 = (bytes[0] ?? 0) + (bytes[1] ?? 0) === 0xff + 0xfe;
  return kindOf(bytes) !== 'other' || (!isUtf16 && bytes.subarray(0, 1024).includes(0));
}

/** The bytes count for more than the type: a "Word document" may hold either generation of file. */
export async function formatOf(
  context: EditingContext,
  { object: { type }, bytes }: ServerCopy,
): Promise<ContentFormat> {
  const promised = formatOfType(type);
  if (!bytes?.length) return promised;
  if (kindOf(bytes) !== 'zip') return promised === 'docx' || isBinary(bytes) ? 'file' : promised;
  if (promised === 'docx') return /^do[ct]/.test((await context.formats.suffixOf(bytes)) ?? 'docx') ? promised : 'file';
  if (!/msword|octet-stream|^$/.test(type.mimeType ?? '')) return 'file';
  try {
    await context.formats.inspectDocx(bytes);
    return 'docx';
  } catch (error) {
    if (error instanceof FormatError) return 'file';
    throw error;
  }
}

/** Undefined for content that is no sound .docx. */
export async function fingerprintOf({ formats }: EditingContext, bytes: Uint8Array): Promise<string | undefined> {
  try {
    return (await formats.inspectDocx(bytes)).fingerprint;
  } catch {
    return undefined;
  }
}
