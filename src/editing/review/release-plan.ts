import type { EditingContext } from '../context';
import { type ChangesSince, changesSince } from '../history';
import { partsOf } from '../server/compound';
import type { ObjectSummary } from '../server/objects';
import { type Publication, readPublication } from '../server/publication';

/** All that a reviewer is shown of one object before its release. */
export interface PlannedRelease {
  object: ObjectSummary;
  publication: Publication;
  /** Against the live version, and against each one that may be live by the time that this one goes live. */
  comparisons: ChangesSince[];
}

export async function planFor(
  context: EditingContext,
  object: ObjectSummary,
  known?: Publication,
): Promise<PlannedRelease> {
  const publication = known ?? (await readPublication(context, object));
  const baselines = [publication.live ?? [], publication.upcoming].flat();
  const comparisons = await Promise.all(baselines.map((baseline) => changesSince(context, object, baseline)));
  return { object, publication, comparisons };
}

/** A compound object's parts are released with it, so they are shown with it. */
export async function planRelease(
  context: EditingContext,
  action: 'release' | 'directRelease',
  objects: ObjectSummary[],
): Promise<PlannedRelease[]> {
  const parts = (await partsOf(context, objects)).filter(({ actions }) => actions.includes(action));
  const plan: PlannedRelease[] = [];
  // One by one, so that a selection of large files is not in memory at once.
  for (const object of [...objects, ...parts]) plan.push(await planFor(context, object));
  return plan;
}
