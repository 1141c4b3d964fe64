import type { ObjectType } from '../../wcm';
import type { EditingContext } from '../context';
import { saveBinding } from '../document/remembering';
import { lockChanged } from '../document/transitions';
import { EditingError } from '../editing-error';
import { applyProperties } from '../organise';
import type { DocumentHost } from '../ports';
import { submitAfterCheckIn, submitAlong } from '../review';
import { convertParts } from '../server/compound';
import { write } from '../server/guard';
import { lock } from '../server/locks';
import { type ObjectSummary, readObject } from '../server/objects';
import type { JobProgress } from '../stored-formats';
import { type CheckInOptions, type Job, record } from './attempt';

type Stored = Required<JobProgress>['content'];

/** Whether anything is to follow that needs the object to be checked in. */
export function needsRest({ properties }: CheckInOptions, { isCompound, type }: Omit<Stored, 'hash'>): boolean {
  return Boolean(properties?.length) || isCompound || type !== undefined;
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

async function saveProperties(
  context: EditingContext,
  { object, options }: Job,
  stored: Stored,
  host: DocumentHost,
): Promise<void> {
  const { oid } = object;
  const newType = context.types.find(({ name }) => name === stored.type);
  if (newType) await changeType(context, object, newType);
  if (stored.isCompound) await convertParts(context, oid);
  if (options.properties?.length) await applyProperties(context, object, options.properties);
  if (!options.keepCheckOut || options.submit) return;
  if ((await readObject(context, oid)).holder !== 'me') await lock(context, oid);
  const binding = await host.readBinding(oid);
  if (binding) await saveBinding(context, host, lockChanged(binding, { checkedOut: true }));
}

/** The steps after the content that are still to do. A failure says that the check-in itself worked. */
export async function afterCheckIn(
  context: EditingContext,
  job: Job,
  host: DocumentHost,
  isResumed: boolean,
): Promise<void> {
  const { object, options } = job;
  const { content, version = object.version } = job.progress;
  const { title } = object;
  if (!content) return;
  if (!job.progress.properties && needsRest(options, content)) {
    await saveProperties(context, job, content, host).catch((cause: unknown) => {
      throw new EditingError(content.isCompound ? 'partsFailed' : 'propertiesFailed', { title, cause });
    });
    await record(job, { properties: true });
  }
  const { submit, along = [], knownLinks = [] } = options;
  if (!submit) return;
  try {
    const checkedIn = { object: { ...object, version }, hash: content.hash, isResumed };
    if (!job.progress.submit && !(await submitAfterCheckIn(context, checkedIn, submit, knownLinks))) return;
    await record(job, { submit: true });
    await submitAlong(context, [object], along, submit.remark);
  } catch (cause) {
    throw new EditingError('submitFailed', { title, cause });
  }
}
