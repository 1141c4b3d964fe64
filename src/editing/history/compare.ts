import type { SourceChange } from '../../formats/prose/model';
import type { Change } from '../../formats/review/changes';
import type { Version } from '../../wcm';
import type { EditingContext } from '../context';
import { hasProblem } from '../editing-error';
import { propertiesChanged, type PropertyChange } from '../organise';
import { formatOf } from '../server/content-format';
import type { ObjectSummary } from '../server/objects';
import { isRefusal } from '../server/refusals';
import type { Release } from '../server/releases';
import { type ServerCopy, withContent } from '../server/server-copy';
import { readSide, type Side } from './versions';

/** How two contents differ. */
export interface ContentChanges {
  changes: Change[];
  /** Of a page or a text. */
  source: SourceChange[];
  /** Set where the reader has to open both to see a difference. A size is in bytes, and unknown if it couldn't be read. */
  toOpen?: { version: Version | undefined; size: number | undefined }[];
}

/** How an object differs from one of its versions. */
export interface ChangesSince extends ContentChanges {
  baseline: Release;
  /** Undefined if the server doesn't tell that version's. */
  properties: PropertyChange[] | undefined;
}

const FILE_DIFFERS: Change[] = [{ about: 'unshown', kind: 'file', stretches: [], reformatted: false }];

async function changesBetween(context: EditingContext, before: ServerCopy, after: ServerCopy): Promise<ContentChanges> {
  const { formats } = context;
  const [older, newer] = [before.bytes ?? new Uint8Array(), after.bytes ?? new Uint8Array()];
  if ((await formats.hashOf(older)) === (await formats.hashOf(newer))) return { changes: [], source: [] };
  const [from, to] = await Promise.all([formatOf(context, before), formatOf(context, after)]);
  if (after.object.type.mimeType?.startsWith('image/')) {
    const pictures: Change['pictures'] = [before.bytes, after.bytes];
    return { changes: [{ about: 'picture', stretches: [], reformatted: false, pictures }], source: [] };
  }
  if (from === 'file' || to === 'file') return { changes: FILE_DIFFERS, source: [] };
  const source = to === 'docx' || from !== to ? [] : await formats.compareSource(to, older, newer);
  try {
    return { changes: await formats.allChanges({ format: from, bytes: older }, { format: to, bytes: newer }), source };
  } catch {
    // A file that can't be read still differs.
    return { changes: FILE_DIFFERS, source };
  }
}

/** `current` is the object's newest content. */
export async function compare(
  context: EditingContext,
  object: ObjectSummary,
  ...sides: [before: Side | 'current', after: Side | 'current']
): Promise<ContentChanges> {
  const [before, after] = await Promise.all(
    sides.map((side) =>
      (side === 'current' ? withContent(context, object) : readSide(context, object, side)).catch((error: unknown) => {
        // A version that can't be had must not bar a release for good.
        if (isRefusal(error) || hasProblem(error, 'tooLarge')) return undefined;
        throw error;
      }),
    ),
  );
  const found = before && after ? await changesBetween(context, before, after) : { changes: FILE_DIFFERS, source: [] };
  const needsOpening =
    found.source.length === 0 && found.changes.some(({ about, pictures }) => about === 'unshown' || pictures);
  const toOpen = sides.flatMap((side, at) => {
    const copy = at === 0 ? before : after;
    if (side === 'document' || (copy && !copy.bytes)) return [];
    return [{ version: side === 'current' ? undefined : side, size: copy?.bytes?.length }];
  });
  return needsOpening ? { ...found, toOpen } : found;
}

export async function changesSince(
  context: EditingContext,
  object: ObjectSummary,
  baseline: Release,
): Promise<ChangesSince> {
  if (baseline.label === object.version) return { baseline, changes: [], source: [], properties: [] };
  const [content, properties] = await Promise.all([
    compare(context, object, baseline.version, 'current'),
    propertiesChanged(context.wcm, object, baseline.version).catch(() => undefined),
  ]);
  return { ...content, baseline, properties };
}
