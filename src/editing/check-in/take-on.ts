import type { ObjectType } from '../../wcm';
import type { EditingContext } from '../context';
import { giveBack } from '../server/locks';
import type { Attempt, Snapshot, Outcome } from './attempt';
import { saveAsNew } from './conflict';

/** A .docx for an object whose type is for .doc: the object changes its type where it can, and otherwise gets a successor. */
export async function takeOnAsDocx(
  context: EditingContext,
  attempt: Attempt,
  { server, prepared }: Pick<Snapshot, 'server' | 'prepared'>,
  type: ObjectType,
): Promise<Outcome | undefined> {
  const { object } = server;
  const found = await context.wcm
    .get({ oid: object.oid, attributeKeys: ['compatibleObjectTypes'] })
    .catch(() => undefined);
  const canChange = found?.compatibleObjectTypes?.some(({ name }) => name === type.name) ?? false;
  const choice = canChange ? 'takeOn' : 'saveAsNew';
  if (!(await context.ask({ kind: 'oldWordType', title: object.title, canChange, choices: [choice] })))
    return 'cancelled';
  if (canChange) {
    attempt.newType = type;
    attempt.agreed.sendUnchanged = true;
    return undefined;
  }
  await saveAsNew(context, attempt.bound, prepared, { ...object, type }, attempt.job.options.remark);
  await giveBack(context, object);
  return 'savedElsewhere';
}
