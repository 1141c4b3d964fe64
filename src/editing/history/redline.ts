import type { Change } from '../../formats/review/changes';
import type { RedlineTexts } from '../../formats/review/redline';
import type { EditingContext } from '../context';
import { fileNameFor } from '../document/file-names';
import { openFile } from '../document/recovery';
import type { ObjectSummary } from '../server/objects';
import { comparable, type Side } from './versions';

export type { RedlineTexts };

/** Tracked changes show words, emphasis, list numbers and moves. These they show only in part, or not at all. */
const LEFT_OUT: Change['about'][] = ['unshown', 'link', 'picture', 'style'];

/** Opens the differences between two sides as a document with tracked changes. It belongs to no object. */
export async function openRedline(
  context: EditingContext,
  object: ObjectSummary,
  [before, after]: [Side, Side],
  describe: (leftOut: Change[]) => RedlineTexts & { fileName: string },
): Promise<boolean> {
  const { formats } = context;
  const [older, newer] = await Promise.all([comparable(context, object, before), comparable(context, object, after)]);
  context.progress('preparing');
  const changes = await formats.allChanges(older, newer);
  const { fileName, ...texts } = describe(changes.filter(({ about }) => LEFT_OUT.includes(about)));
  const bytes = await formats.redlineOf(older, newer, texts);
  await openFile(context, { name: fileNameFor({ title: fileName, oid: object.oid }, 'docx'), bytes }, true);
  return true;
}
