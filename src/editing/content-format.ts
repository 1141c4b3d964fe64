import { kindOf } from '../formats/file-kind';
import { FormatError } from '../formats/format-error';
import type { ObjectType } from '../wcm';
import type { ContentFormat } from './binding';
import type { EditingContext } from './context';
import type { ServerCopy } from './server-copy';

/** What a type promises. The names of types differ by website, so they are no guide. */
export function formatOfType({
  mimeType,
  defaultSuffix,
}: Pick<ObjectType, 'mimeType' | 'defaultSuffix'>): ContentFormat {
  const suffix = defaultSuffix?.toLowerCase().replace(/^\./, '');
  return suffix === 'docx' || mimeType?.includes('wordprocessingml.document') ? 'docx' : 'file';
}

/** The bytes count for more than the type: a "Word document" may hold either generation of file. */
export async function formatOf(
  context: EditingContext,
  { object: { type }, bytes }: ServerCopy,
): Promise<ContentFormat> {
  const promised = formatOfType(type);
  if (!bytes?.length) return promised;
  if (kindOf(bytes) !== 'zip') return promised === 'docx' ? 'file' : promised;
  if (promised === 'docx') return promised;
  if (!/msword|octet-stream|^$/.test(type.mimeType ?? '')) return 'file';
  try {
    await context.formats.inspectDocx(bytes);
    return 'docx';
  } catch (error) {
    if (error instanceof FormatError) return 'file';
    throw error;
  }
}
