import type { EMailInfo } from '../wcm';
import type { EditingContext } from './context';
import type { NamedFile } from './host';
import { fileNameFor, type ObjectSummary, readObject } from './objects';

export async function checkOut(context: EditingContext, oid: string): Promise<void> {
  const { wcm, formats, progress } = context;
  const object = await readObject(context, oid);
  const { title } = object;
  const word = object.type.defaultSuffix === 'docx' ? context.word : undefined;
  if (
    word &&
    !(await formats.isBlank((await word.read()).bytes)) &&
    !(await context.confirm({ kind: 'replaceDocument', title }))
  )
    return;
  progress('locking');
  await wcm.checkOut({ oid });
  try {
    const onDownloadProgress = (loaded: number, total?: number): void => {
      progress('downloading', loaded, total);
    };
    const bytes =
      object.contentSize < 0
        ? await formats.blankDocx()
        : await wcm.getCheckOutContent({ oid }, { onDownloadProgress });
    progress('inserting');
    await (word
      ? word.replace(bytes)
      : context.files.openCopy({ name: fileNameFor(object, object.type.defaultSuffix), bytes }));
    await (word ?? context.files).writeBinding({ formatVersion: 1, oid, title });
  } catch (error) {
    await wcm.undoCheckOut({ oids: [oid] });
    throw error;
  }
  context.notify({ code: word ? 'checkedOut' : 'downloaded', title });
}

export async function checkIn(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  options: { remark: string; keepCheckOut: boolean; file?: NamedFile },
): Promise<void> {
  const content =
    options.file ??
    (await context.word?.read((loaded, total) => {
      context.progress('reading', loaded, total);
    }));
  if (!content) throw new TypeError('There is no file to check in.');
  context.progress('uploading');
  await context.wcm.checkIn({
    oid,
    content: content.bytes,
    remark: options.remark,
    keepCheckOut: options.keepCheckOut,
  });
  context.notify({ code: 'checkedIn', title });
}

export async function discard(context: EditingContext, { oid, title }: ObjectSummary): Promise<void> {
  await context.wcm.undoCheckOut({ oids: [oid] });
  context.notify({ code: 'discarded', title });
}

export async function submit(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  options: { remark: string; pendingReleaseDate?: Date; emailInfo?: EMailInfo },
): Promise<void> {
  context.progress('submitting');
  await context.wcm.submit({ oids: [oid], ...options });
  context.notify({ code: 'submitted', title });
}
