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
import { readVersion } from './versions';

/** How an object differs from one of its releases. */
export interface ChangesSince {
  baseline: Release;
  changes: Change[];
  /** Undefined if the server doesn't tell that version's. */
  properties: PropertyChange[] | undefined;
}

const UNSHOWN: Change[] = [{ about: 'unshown', stretches: [], reformatted: false }];

async function changesBetween(context: EditingContext, before: ServerCopy, after: ServerCopy): Promise<Change[]> {
  const { formats } = context;
  const [older, newer] = [before.bytes ?? new Uint8Array(), after.bytes ?? new Uint8Array()];
  if ((await formats.hashOf(older)) === (await formats.hashOf(newer))) return [];
  const [from, to] = await Promise.all([formatOf(context, before), formatOf(context, after)]);
  if (after.object.type.mimeType?.startsWith('image/'))
    return [{ about: 'picture', stretches: [], reformatted: false, pictures: [before.bytes, after.bytes] }];
  if (from === 'file' || to === 'file') return UNSHOWN;
  try {
    return await formats.allChanges({ format: from, bytes: older }, { format: to, bytes: newer });
  } catch {
    // A file that can't be read still differs.
    return UNSHOWN;
  }
}

export async function changesSince(
  context: EditingContext,
  object: ObjectSummary,
  baseline: Release,
): Promise<ChangesSince> {
  if (baseline.label === object.version) return { baseline, changes: [], properties: [] };
  const [changes, properties] = await Promise.all([
    Promise.all([readVersion(context, object, baseline.version), withContent(context, object)]).then(
      ([before, after]) => changesBetween(context, before, after),
      // That must not bar the release for good.
      (error: unknown) =>
        isRefusal(error) || hasProblem(error, 'tooLarge') ? UNSHOWN : Promise.reject(error as Error),
    ),
    propertiesChanged(context.wcm, object, baseline.version).catch(() => undefined),
  ]);
  return { baseline, changes, properties };
}

/** What restoring a version would change in the content. */
export async function changesOfRestore(
  context: EditingContext,
  object: ObjectSummary,
  version: Version,
): Promise<Change[]> {
  const [before, after] = await Promise.all([withContent(context, object), readVersion(context, object, version)]);
  return changesBetween(context, before, after);
}
