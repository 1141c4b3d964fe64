import type { EditingContext } from '../context';
import { namesakes, newNamesake } from '../server/create';
import { exclusively, write } from '../server/guard';
import { isMe } from '../server/identity';
import { type ObjectSummary, readObject } from '../server/objects';

export function addRemark(context: EditingContext, { oid, title }: ObjectSummary, remark: string): Promise<boolean> {
  const myLatest = async (): Promise<string> =>
    (await context.wcm.getLastLogEntries({ oid, number: 20 }))
      .filter(({ user }) => isMe(context, user))
      .map((entry) => [entry.date?.getTime(), entry.remark].join())
      .slice(0, 2)
      .join();
  return exclusively(context, `addRemark/${oid}`, async () => {
    const before = await myLatest();
    await write(context, 'addRemark', { oid, remark }, async () => (await myLatest()) !== before);
    context.notify({ code: 'remarkAdded', title });
    return true;
  });
}

export function copyObject(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  topic: string,
  remark: string,
): Promise<boolean> {
  return exclusively(context, `copy/${oid}`, async () => {
    const before = await namesakes(context, topic, title);
    const copy = await write(context, 'copy', { oid, newParentOID: topic, remark }, () =>
      newNamesake(context, topic, title, before),
    );
    context.notify({ code: 'copied', title, oid: copy });
    return true;
  });
}

export function moveObject(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  topic: string,
  remark: string,
): Promise<boolean> {
  const isThere = async (): Promise<boolean> => (await readObject(context, oid)).topic === topic;
  return exclusively(context, `move/${oid}`, async () => {
    if (!(await isThere())) await write(context, 'move', { oid, newParentOID: topic, remark }, isThere);
    context.notify({ code: 'moved', title });
    return true;
  });
}

export function changePassword(context: EditingContext, newPassword: string): Promise<boolean> {
  return exclusively(context, 'changePassword', async () => {
    // The client still sends the old password, so an answer means that it holds, and a refusal leaves the outcome open.
    await write(context, 'changePassword', { newPassword }, () =>
      context.wcm.get({ oid: context.website.rootOid }).then(() => false),
    );
    context.notify({ code: 'passwordChanged' });
    return true;
  });
}
