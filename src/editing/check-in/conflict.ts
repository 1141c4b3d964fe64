import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import { newBinding, openDetached } from '../document/fresh-copy';
import { retire } from '../document/download-history';
import { saveBinding } from '../document/remembering';
import { expecting, inserted } from '../document/transitions';
import type { Answers, Facts } from '../messages';
import { typeForNew } from '../server/content-format';
import { createOnce, templateOf } from '../server/create';
import { lastChange } from '../server/last-change';
import type { ObjectSummary } from '../server/objects';
import { createPictures } from '../server/page-pictures';
import { readServerCopy, type ServerCopy, withContent } from '../server/server-copy';
import type { PreparedContent } from './prepared-content';

/** Undefined if the user cancels, or opens the other version to look at it first. */
export async function askAboutConflict(
  context: EditingContext,
  server: ServerCopy,
  changed: boolean,
  starts: Facts['conflict']['starts'],
): Promise<'saveAsNew' | 'overwrite' | undefined> {
  const { object } = server;
  const writable = object.holder === 'me' || object.actions.includes('checkOut');
  const reason = object.holder === 'other' ? 'held' : writable ? 'changed' : 'unavailable';
  const culprit =
    reason !== 'held' && changed
      ? await lastChange(context, object)
      : { who: object.modifiedBy, when: object.modifiedDate };
  const choices: Answers['conflict'][] = writable
    ? ['openTheirs', 'saveAsNew', 'overwrite']
    : ['openTheirs', 'saveAsNew'];
  const answer = await context.ask({ kind: 'conflict', title: object.title, reason, ...culprit, starts, choices });
  if (answer !== 'openTheirs') return answer;
  await openDetached(context, server.bytes ? server : await withContent(context, object));
  return undefined;
}

/** Makes the work a new object beside the contested one. From then on the document belongs to the new one. */
export async function saveAsNew(
  context: EditingContext,
  bound: BoundCopy,
  prepared: PreparedContent,
  beside: ObjectSummary,
  remark: string,
): Promise<void> {
  const title = `${beside.title} (${context.user})`;
  await createPictures(context, beside.topic ?? beside.oid, prepared.newPictures ?? []);
  const oid = await createOnce(context, {
    topic: beside.topic ?? beside.oid,
    objectType: (beside.type.topic ? typeForNew(context.types, 'page') : undefined) ?? beside.type,
    template: await templateOf(context, beside.oid),
    title,
    content: prepared.content,
    remark,
  });
  context.notify({ code: 'savedAsNew', title, oid });
  if (bound.host !== context.word) return bound.host.removeBinding(beside.oid);
  const { format = 'docx', merged = false, inherited = {} } = bound.binding ?? {};
  if (bound.binding) retire(context, bound.binding);
  const created = await readServerCopy(context, oid, true).catch(() => undefined);
  if (!created) return bound.host.removeBinding(beside.oid);
  const reading = { fingerprint: bound.mine.fingerprint, inherited };
  const opened = newBinding(context, created, format, { ...reading, checkedOut: false });
  const binding = merged ? inserted(opened, { ...reading, losses: [] }) : opened;
  await saveBinding(context, bound.host, expecting(binding, bound.binding?.strays ?? []));
}
