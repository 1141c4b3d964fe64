import type { EditingContext } from '../context';
import { latestOf, noteDate, readAskedDate } from '../server/asked-date';
import { compoundOf } from '../server/compound';
import type { ObjectSummary } from '../server/objects';
import { readReleases } from '../server/releases';

/** What the user said of the release date. Undefined keeps the date that was asked for, and null means at once. */
export type DateChoice = Date | null | undefined;

/** A compound object's file has the text of its parts, so a part's date is asked for it too. */
async function holdBackCompound(
  context: EditingContext,
  part: ObjectSummary,
  dates: Map<string, Date | undefined>,
): Promise<void> {
  const date = dates.get(part.oid);
  const compound = date && (await compoundOf(context, part));
  if (!compound || dates.has(compound.oid)) return;
  const history = await readReleases(context, compound);
  const asked = await readAskedDate(context, compound, history);
  if (!asked || asked < date) await noteDate(context, compound, history, date);
}

/**
 * Each object's release date by its OID, or undefined if the user cancels. Going earlier than asked needs a yes.
 * `notBefore` is for objects that go along with another.
 */
export async function settleDates(
  context: EditingContext,
  objects: ObjectSummary[],
  choice: DateChoice,
  notBefore?: Date,
): Promise<Map<string, Date | undefined> | undefined> {
  const found = await Promise.all(
    objects.map(async (object) => {
      const history = await readReleases(context, object);
      return { object, history, asked: await readAskedDate(context, object, history) };
    }),
  );
  const now = context.wcm.serverTime();
  const chosen = latestOf([choice], now);
  const early = found.flatMap(({ object: { title }, asked }) =>
    choice !== undefined && asked && asked > (chosen ?? now) ? [{ title, asked }] : [],
  );
  const answer =
    early[0] &&
    (await context.ask({
      kind: 'earlierRelease',
      title: early[0].title,
      objects: early,
      chosen,
      choices: ['keepDate', 'publishEarlier'],
    }));
  if (early[0] && !answer) return undefined;
  const dates = new Map<string, Date | undefined>();
  for (const { object, history, asked } of found) {
    const date = answer === 'publishEarlier' ? chosen : latestOf([chosen, asked, notBefore], now);
    if (date ?? asked) await noteDate(context, object, history, date);
    dates.set(object.oid, date);
  }
  for (const object of objects) await holdBackCompound(context, object, dates);
  return dates;
}
