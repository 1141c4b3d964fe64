import { compareVersions } from '../../wcm';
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
import { isOutOfReach } from '../server/reach';
import { download, readServerCopy, type ServerCopy, withContent } from '../server/server-copy';
import { prepareWordFile } from './prepare-word';
import { type PreparedContent, withPicturesAt } from './prepared-content';

/** Each one is a download. */
const MAX_VERSIONS_SEARCHED = 20;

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

/** A version that the server won't give must not keep the work from being saved. */
function ignoreRefusal(error: unknown): undefined {
  if (isOutOfReach(error)) throw error;
  return undefined;
}

/** A Word file is completed from the version that it started from, or it would get the other one's headers and data. */
export async function preparedAsOwn(
  context: EditingContext,
  bound: BoundCopy,
  { object, hash }: ServerCopy,
): Promise<PreparedContent | undefined> {
  const { binding } = bound;
  if (binding?.format !== 'docx' || binding.baseHash === hash) return undefined;
  const versions = (await context.wcm.getVersionList({ oid: object.oid }).catch(ignoreRefusal)) ?? [];
  for (const version of versions.toSorted(compareVersions).toReversed().slice(0, MAX_VERSIONS_SEARCHED)) {
    const bytes = await download(context, object.oid, version).catch(ignoreRefusal);
    if (bytes && (await context.formats.hashOf(bytes)) === binding.baseHash)
      return prepareWordFile(context, bound, { object, bytes, hash: binding.baseHash }, undefined);
  }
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
  const placed = await createPictures(context, beside.topic ?? beside.oid, prepared.newPictures ?? []);
  const { content, references } = await withPicturesAt(context, prepared, placed);
  const oid = await createOnce(context, {
    topic: beside.topic ?? beside.oid,
    objectType: (beside.type.topic ? typeForNew(context.types, 'page') : undefined) ?? beside.type,
    template: await templateOf(context, beside.oid),
    title,
    content,
    remark,
  });
  context.notify({ code: 'savedAsNew', title, oid });
  if (bound.host !== context.word) return bound.host.removeBinding(beside.oid);
  const { format = 'docx', merged = false, inherited = {} } = bound.binding ?? {};
  if (bound.binding) retire(context, bound.binding);
  const created = await readServerCopy(context, oid, true).catch(() => undefined);
  if (!created) return bound.host.removeBinding(beside.oid);
  const reading = { fingerprint: bound.mine.fingerprint, inherited };
  const opened = newBinding(context, created, format, { ...reading, references, checkedOut: false });
  const binding = merged ? inserted(opened, { ...reading, losses: [] }) : opened;
  await saveBinding(context, bound.host, expecting(binding, bound.binding?.strays ?? []));
}
