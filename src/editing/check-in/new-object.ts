import type { EditingContext } from '../context';
import { copyOfFile, type EditorCopy, readDocument } from '../document/editor-copy';
import { newBinding } from '../document/fresh-copy';
import { keepCopy } from '../document/recovery';
import { documentBinding, saveBinding, unbind } from '../document/remembering';
import { lockChanged } from '../document/transitions';
import { EditingError } from '../editing-error';
import type { NamedFile } from '../ports';
import { convertParts, isCompound } from '../server/compound';
import { formatOfType, typeForFile, typeForNew, typesForNew, typesForTopic } from '../server/content-format';
import { createOnce, templateOf } from '../server/create';
import { isFileName } from '../server/file-names';
import { exclusively } from '../server/guard';
import { lock } from '../server/locks';
import { createPictures, typeForPicture } from '../server/page-pictures';
import { readServerCopy, requireWithinLimit } from '../server/server-copy';
import { mayGoOn } from '../warnings';
import { isWhole, type PreparedContent, withPicturesAt } from './prepared-content';

export interface NewObjectOptions {
  topic: string;
  title: string;
  /** What a Word document becomes. Any other file stays what it is. */
  format: 'docx' | 'page';
  /** The name of its type, where several fit. */
  type?: string;
  /** Without one, the title suggests it. */
  fileName?: string;
  /** A page's or topic's template, or '' for none. Without one, it gets that of the topic it is created in. */
  template?: string;
  remark: string;
  /** Without one, the open document is saved. */
  file?: NamedFile;
}

function templateFor(
  context: EditingContext,
  { topic, template }: Pick<NewObjectOptions, 'topic' | 'template'>,
): Promise<string | undefined> {
  return template === undefined ? templateOf(context, topic) : Promise.resolve(template === '' ? undefined : template);
}

async function readEditorCopy(context: EditingContext, file: NamedFile | undefined): Promise<EditorCopy> {
  const { word, formats } = context;
  if (!file) return word ? readDocument(context, word) : Promise.reject(new EditingError('notBound'));
  const isDocx = /\.docx$/i.test(file.name);
  if (!isDocx) await formats.requireFileType(file, file.name.replace(/^.*\./, ''), undefined);
  return copyOfFile(context, file.bytes, isDocx);
}

const MAX_TITLE = 200;

/** The first heading of a chosen Word file or else of the open document. Empty if there is none. */
export async function suggestedTitle(context: EditingContext, file: NamedFile | undefined): Promise<string> {
  const mine = await readEditorCopy(context, file);
  const heading = mine.facts && (await context.formats.firstHeading(mine.bytes));
  return Array.from(heading ?? '')
    .slice(0, MAX_TITLE)
    .join('');
}

async function contentFor(
  { formats }: EditingContext,
  mine: EditorCopy,
  { format, title }: NewObjectOptions,
): Promise<Omit<PreparedContent, 'sameAsServer'>> {
  if (!mine.facts) return { content: mine.bytes, warnings: [] };
  if (format === 'docx') return { content: await formats.withBinding(mine.bytes, undefined), warnings: [] };
  const { remarks, ...page } = await formats.patchPage(new Uint8Array(), mine.bytes, title);
  return { ...page, warnings: remarks };
}

/** Saves work as a new object. The open document then belongs to that object, checked out, so that editing goes on. */
export function saveAsNewObject(context: EditingContext, options: NewObjectOptions): Promise<boolean> {
  const { topic, title, file, remark, fileName } = options;
  return exclusively(context, `create/${topic}/${title}`, async () => {
    const mine = await readEditorCopy(context, file);
    requireWithinLimit(mine.bytes.length, title, context.maxContentMb);
    const objectType = mine.facts
      ? (typesForNew(context.types, options.format).find(({ name }) => name === options.type) ??
        typeForNew(context.types, options.format))
      : typeForFile(context.types, file?.name ?? '');
    if (!objectType) throw new EditingError(mine.facts && options.format === 'docx' ? 'noDocxType' : 'noSuchType');
    const suffix = mine.facts && options.format === 'docx' ? await context.formats.suffixOf(mine.bytes) : undefined;
    if (suffix && suffix !== 'docx') throw new EditingError('notPlainDocx', { title: suffix });
    if (fileName?.trim() && !isFileName(fileName.trim())) throw new EditingError('badFileName', { title: fileName });
    const copyId = await keepCopy(context, mine, { reason: 'upload', title, binding: undefined, fileName: file?.name });
    if (!mine.isFullExport) context.notify({ code: 'exportFallback' });
    const prepared = await contentFor(context, mine, options);
    const { warnings, newPictures = [] } = prepared;
    for (const picture of newPictures) typeForPicture(context, picture);
    if (!(await mayGoOn(context, { title, warnings, action: 'create' }))) return false;
    const placed = await createPictures(context, topic, newPictures);
    const { content, references } = await withPicturesAt(context, prepared, placed);
    const template = formatOfType(objectType) === 'page' ? await templateFor(context, options) : undefined;
    const oid = await createOnce(context, { topic, objectType, template, title, content, remark }, { fileName });
    if (copyId && isWhole({ warnings })) await context.recovery.markDelivered(copyId).catch(() => undefined);
    context.notify({ code: 'created', title, oid });
    if (await isCompound(context, { oid, type: objectType })) await convertParts(context, oid);
    if (file || !context.word) return true;

    const former = await documentBinding(context, mine);
    if (former) await unbind(context, context.word, former).catch(() => undefined);
    const created = await readServerCopy(context, oid, true);
    const binding = newBinding(context, created, options.format, {
      fingerprint: mine.fingerprint,
      references,
      checkedOut: false,
    });
    await saveBinding(context, context.word, binding);
    if (created.object.holder !== 'me') await lock(context, oid);
    await saveBinding(context, context.word, lockChanged(binding, { checkedOut: true }));
    context.notify({ code: 'checkedOut', title });
    return true;
  });
}

/** A topic starts without content, so the open document has no part in this. */
export function createTopic(
  context: EditingContext,
  options: Omit<NewObjectOptions, 'format' | 'file'>,
): Promise<boolean> {
  const { topic, title, remark, fileName } = options;
  return exclusively(context, `create/${topic}/${title}`, async () => {
    const fitting = typesForTopic(context.types);
    const objectType = fitting.find(({ name }) => name === options.type) ?? fitting[0];
    if (!objectType) throw new EditingError('noSuchType');
    const template = await templateFor(context, options);
    const oid = await createOnce(context, { topic, objectType, template, title, remark }, { fileName });
    context.notify({ code: 'created', title, oid });
    return true;
  });
}
