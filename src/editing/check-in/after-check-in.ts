import type { ObjectType } from '../../wcm';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { applyProperties, type PropertyChange } from '../organise';
import { type StagingOptions, submitAfterCheckIn } from '../review';
import { convertParts } from '../server/compound';
import { exclusively, write } from '../server/guard';
import { lock } from '../server/locks';
import { type ObjectSummary, readObject } from '../server/objects';

/** What follows a check-in in the same step. */
export interface FollowUps {
  /** The server refuses these while the object is checked out. */
  properties?: PropertyChange[];
  submit?: StagingOptions;
  /** The OIDs of linked objects to submit with it. */
  along?: string[];
  knownLinks?: string[];
  keepCheckOut?: boolean;
  isCompound?: boolean;
  newType?: ObjectType;
}

/** Whether any of it needs the object to be checked in. */
export function needsRest({ properties, isCompound, newType }: FollowUps): boolean {
  return Boolean(properties?.length) || isCompound === true || newType !== undefined;
}

async function changeType(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  objectType: ObjectType,
): Promise<void> {
  const isDone = async (): Promise<boolean> => (await readObject(context, oid)).type.name === objectType.name;
  const { deploymentHint } = await context.wcm.get({ oid, attributeKeys: ['deploymentHint'] });
  const renamed = deploymentHint && /\.doc$/i.test(deploymentHint) && { deploymentHint: `${deploymentHint}x` };
  if (!(await isDone()))
    await write(context, 'change', { objectData: { objectId: oid, objectType, ...renamed } }, isDone);
  context.notify({ code: 'takenOn', title });
}

/** A failure says that the check-in itself worked, and carries what is left to do. */
export async function afterCheckIn(
  context: EditingContext,
  object: ObjectSummary,
  followUps: FollowUps,
  onLocked: () => Promise<void>,
): Promise<boolean> {
  const { oid, title } = object;
  if (needsRest(followUps)) {
    try {
      if (followUps.newType) await changeType(context, object, followUps.newType);
      if (followUps.isCompound) await convertParts(context, oid);
      if (followUps.properties?.length) await applyProperties(context, object, followUps.properties);
      if (followUps.keepCheckOut && !followUps.submit) {
        if ((await readObject(context, oid)).holder !== 'me') await lock(context, oid);
        await onLocked();
      }
    } catch (cause) {
      const remainder = (again: EditingContext): Promise<boolean> =>
        exclusively(again, `change/${oid}`, () => afterCheckIn(again, object, followUps, onLocked));
      throw new EditingError(followUps.isCompound ? 'partsFailed' : 'propertiesFailed', { title, cause, remainder });
    }
  }
  return followUps.submit ? submitAfterCheckIn(context, object, followUps.submit, followUps) : true;
}
