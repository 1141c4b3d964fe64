import { parseVersion } from '../../wcm';
import type { EditingContext, Workplace } from '../context';
import { compoundOf } from './compound';
import { addNote, noteIn } from './log-notes';
import type { ObjectSummary } from './objects';
import { isRelease, readReleases, type ReleaseHistory } from './releases';

/** The newest note of a date since the last release. Undefined without one. */
function notedDate(object: ObjectSummary, { log }: ReleaseHistory): Date | null | undefined {
  const major = parseVersion(object.version)?.major ?? 0;
  for (const entry of log) {
    if (isRelease(entry) || (entry.version && entry.version.major < major)) break;
    const note = noteIn(entry);
    if (note && 'releaseDate' in note) return note.releaseDate;
  }
  return undefined;
}

/** The latest of these that is still to come. */
export function latestOf(dates: (Date | null | undefined)[], now: Date): Date | undefined {
  return dates.reduce<Date | undefined>((latest, date) => (date && date > (latest ?? now) ? date : latest), undefined);
}

/**
 * The future date before which the object's text is not to go live. A rejection, a restore or a workflow step may erase
 * the object's own date, so the log and a scheduled version count too. A part follows its compound object.
 */
export async function readAskedDate(
  workplace: Workplace,
  object: ObjectSummary,
  known?: ReleaseHistory,
): Promise<Date | undefined> {
  const [history, compound] = await Promise.all([
    known ?? readReleases(workplace, object),
    compoundOf(workplace, object),
  ]);
  const noted = notedDate(object, history);
  const earlier = noted === undefined ? history.scheduled.at(-1)?.date : noted;
  const ofCompound = compound && (await readAskedDate(workplace, compound));
  return latestOf([object.releaseDate, earlier, ofCompound], workplace.wcm.serverTime());
}

/** Writes the date into the log, unless it stands there already. */
export async function noteDate(
  context: EditingContext,
  object: ObjectSummary,
  history: ReleaseHistory,
  date: Date | undefined,
): Promise<void> {
  if (notedDate(object, history)?.getTime() !== date?.getTime() || !date)
    await addNote(context, object.oid, { releaseDate: date ?? null });
}

/** Called before a step at which the server may erase the object's date. */
export async function preserveDate(context: EditingContext, object: ObjectSummary): Promise<void> {
  if (!latestOf([object.releaseDate], context.wcm.serverTime())) return;
  const history = await readReleases(context, object);
  await noteDate(context, object, history, await readAskedDate(context, object, history));
}
