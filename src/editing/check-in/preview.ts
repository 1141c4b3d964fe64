import type { NewPicture } from '../../formats/page/pictures';
import type { Difference } from '../../formats/prose/compare';
import type { SourceChange } from '../../formats/prose/model';
import type { Change } from '../../formats/review/changes';
import type { EditingContext } from '../context';
import { against, readBoundCopy } from '../document/bound-copy';
import type { Warning } from '../messages';
import type { NamedFile } from '../ports';
import { type ObjectSummary, readObject } from '../server/objects';
import { readServerCopy, type ServerCopy, withContent } from '../server/server-copy';
import { prepareContent } from './prepare';

export type { Change, Difference };

export interface Preview {
  differences: Change[];
  /** The object as it would be. */
  result: ServerCopy;
  newPictures: NewPicture[];
  source: SourceChange[];
  /** Of the bytes that all this describes. */
  hash: string;
  /** Whether a check-in would change any byte. */
  changed: boolean;
  warnings: Warning[];
}

/** Of a file whose content can't be shown. Sizes are in bytes, and there is none `before` without content on the server. */
export interface FilePreview {
  before: number | undefined;
  after: number;
  isSame: boolean;
}

/** The server's file is fetched only if it has the same size. */
export async function previewFile(context: EditingContext, oid: string, { bytes }: NamedFile): Promise<FilePreview> {
  const object = await readObject(context, oid);
  const server = object.contentSize === bytes.length ? await withContent(context, object) : undefined;
  const isSame = server !== undefined && server.hash === (await context.formats.hashOf(bytes));
  return { before: object.contentSize < 0 ? undefined : object.contentSize, after: bytes.length, isSame };
}

/** What a check-in would change on the server. It writes nothing. */
export async function previewCheckIn(
  context: EditingContext,
  object: ObjectSummary,
  format: 'page' | 'text' | 'docx',
  file?: NamedFile,
): Promise<Preview> {
  const [bound, server] = await Promise.all([
    readBoundCopy(context, object, file),
    readServerCopy(context, object.oid, object.contentSize >= 0),
  ]);
  const { formats } = context;
  const {
    content,
    warnings,
    sameAsServer,
    newPictures = [],
  } = await prepareContent(context, against(bound, server), server);
  const stored = server.bytes ?? new Uint8Array();
  const differences = sameAsServer
    ? []
    : await formats.allChanges({ format, bytes: stored }, { format, bytes: content });
  const source = format === 'docx' ? [] : await formats.compareSource(format, stored, content);
  const hash = await formats.hashOf(content);
  const result = { object: server.object, bytes: content, hash };
  return { differences, source, hash, warnings, changed: !sameAsServer, result, newPictures };
}
