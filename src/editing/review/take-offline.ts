import { filters } from '../../wcm';
import type { EditingContext, Workplace } from '../context';
import { EditingError } from '../editing-error';
import { requireAsSeen } from '../server/changed-meanwhile';
import { exclusively, write } from '../server/guard';
import { serverName } from '../server/identity';
import { addNote } from '../server/log-notes';
import { type ObjectSummary, readObject } from '../server/objects';
import { productionSystems, readPublication } from '../server/publication';
import { oneOf } from '../server/sorted-search';

/** It takes the right to release. Where the server won't tell, it can still refuse. */
export function mayTakeOffline(workplace: Workplace, oid: string): Promise<boolean> {
  const filter = filters.and(oneOf([oid]), filters.permission('rl', serverName(workplace)));
  return workplace.wcm.filter({ filter, startOID: workplace.website.rootOid, attributeKeys: ['objectId'] }).then(
    (rows) => rows.length > 0,
    () => true,
  );
}

/** Removes the object's page from the live site until its next release. */
export function takeOffline(context: EditingContext, { oid, title }: ObjectSummary): Promise<boolean> {
  return exclusively(context, `takeOffline/${oid}`, async () => {
    const { live, upcoming } = await readPublication(context, await readObject(context, oid));
    const released = upcoming.find(({ date }) => !date) ?? live;
    // No method tells whether a page was removed. Removing it twice does no harm, so the user can try again.
    const cannotTell = (): Promise<boolean> => Promise.reject(new EditingError('outcomeUnknown'));
    for (const dplSystem of await productionSystems(context))
      await write(context, 'depublishPage', { dplSystem, oids: [oid] }, cannotTell);
    const statements = upcoming.flatMap(({ label: version, date }) =>
      date ? [{ code: 'versionGoesLiveOn', version, date } as const] : [],
    );
    context.notify({ code: 'takenOffline', title, statements });
    if (released && !(await addNote(context, oid, { takenOffline: released.label })))
      context.notify({ code: 'offlineNotNoted', title });
    return true;
  });
}

/** Only a release brings a page back, and only a draft can be submitted. So this makes a draft that changes nothing. */
export function prepareReturn(context: EditingContext, object: ObjectSummary): Promise<boolean> {
  const { oid, title } = object;
  return exclusively(context, `change/${oid}`, async () => {
    await requireAsSeen(context, object);
    const isDraft = async (): Promise<boolean> => (await readObject(context, oid)).state === 'edited';
    await write(context, 'change', { objectData: { objectId: oid, title } }, isDraft);
    context.notify({ code: 'returnPrepared', title });
    return true;
  });
}
