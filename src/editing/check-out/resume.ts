import type { EditingContext } from '../context';
import { isBoundTo } from '../document/binding';
import { lastPlace } from '../document/last-place';
import { reopenCopy } from '../document/recovery';
import type { Statement } from '../messages';
import { lastChange } from '../server/last-change';
import type { ObjectSummary } from '../server/objects';

/** Offers the newest recovery copy of an object, if the server lacks it. Undefined means: go on with the server's text. */
export async function offerNewerCopy(context: EditingContext, object: ObjectSummary): Promise<boolean | undefined> {
  const copies = await context.recovery.list().catch(() => []);
  const newest = copies.find(({ binding }) => isBoundTo(binding, context.website.name, object));
  // Edits that were discarded were given up on purpose.
  if (!newest || newest.delivered || newest.reason === 'discard') return undefined;
  const { title } = object;
  const answer = await context.ask({
    kind: 'newerCopy',
    title,
    when: newest.date,
    choices: ['openCopy', 'useServerText'],
  });
  if (answer === 'useServerText') return undefined;
  return answer === 'openCopy' && reopenCopy(context, newest);
}

/** A context that reports the server's text for what it is, since the user's edits may be in another file. */
export async function resuming(context: EditingContext, object: ObjectSummary): Promise<EditingContext> {
  const place = lastPlace(context, object.oid);
  const { who, when } = await lastChange(context, object, { who: object.createdBy, when: object.createdDate });
  const statements: Statement[] = [
    { code: 'serverText', who, date: when },
    place
      ? { code: place.name ? 'editsInFile' : 'editsInUnsaved', name: place.name, date: new Date(place.time) }
      : { code: 'editsElsewhere' },
  ];
  const notify: EditingContext['notify'] = (notice) => {
    if (notice.code === 'checkedOut') context.notify({ ...notice, code: 'resumed', statements });
    else context.notify(/^(openedInNewWindow|downloaded)$/.test(notice.code) ? { ...notice, statements } : notice);
  };
  return { ...context, notify };
}
