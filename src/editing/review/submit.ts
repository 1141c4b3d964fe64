import type { EditingContext } from '../context';
import { isBoundTo } from '../document/binding';
import { readDocument, reviewMarks } from '../document/editor-copy';
import { EditingError } from '../editing-error';
import type { Warning } from '../messages';
import { formatOfType } from '../server/content-format';
import { exclusively } from '../server/guard';
import { refusalFor } from '../server/locks';
import { type ObjectSummary, readObject } from '../server/objects';
import { withContent } from '../server/server-copy';
import { mayGoOn } from '../warnings';
import { checkObject, wasNeverSubmitted } from './checks';
import { withReferenceProblems } from './references';
import { stage, type StagingOptions, wasSubmittedSince } from './staging';

async function warningsFor(context: EditingContext, object: ObjectSummary): Promise<Warning[]> {
  const { word, formats } = context;
  const binding = await word?.readBinding(object.oid);
  const mine =
    word && isBoundTo(binding, context.website.name, object)
      ? await readDocument(context, word).catch(() => undefined)
      : undefined;
  const bytes = formatOfType(object.type) === 'docx' ? (await withContent(context, object)).bytes : undefined;
  const facts =
    bytes &&
    (await Promise.resolve()
      .then(() => formats.inspectDocx(bytes))
      .catch(() => undefined));
  return [
    ...reviewMarks(facts),
    ...(mine && mine.fingerprint !== binding?.fingerprint ? [{ code: 'unsentEdits' } as const] : []),
  ];
}

/** Submits the object as the user saw it. If it has changed since, nothing is submitted. */
export function submit(
  context: EditingContext,
  object: ObjectSummary,
  options: StagingOptions,
  along: string[] = [],
): Promise<boolean> {
  return exclusively(context, `submit/${object.oid}`, async () => {
    const warnings = await warningsFor(context, object);
    if (!(await mayGoOn(context, { title: object.title, warnings, action: 'submit' }))) return false;
    return stage(context, 'submit', [object], options, along);
  });
}

async function linkedObjects(context: EditingContext, oid: string): Promise<ObjectSummary[]> {
  return (await checkObject(context, await readObject(context, oid))).linked;
}

/** `knownLinks` are the titles of the unsubmitted objects that the user has been told of. */
export async function submitAfterCheckIn(
  context: EditingContext,
  object: ObjectSummary,
  options: StagingOptions,
  links: { knownLinks?: string[]; along?: string[] },
): Promise<boolean> {
  const { knownLinks = [], along } = links;
  // The links are known only now that the server has the new content.
  const flagged = await withReferenceProblems(context.wcm, 'submit', [object]).catch(() => []);
  const found = flagged.length > 0 ? await linkedObjects(context, object.oid).catch(() => []) : undefined;
  const names = found?.filter(wasNeverSubmitted).map(({ title }) => title) ?? [];
  const warnings: Warning[] = [names.length > 0 ? { code: 'linksToUnsubmitted', names } : { code: 'needsUnsubmitted' }];
  const isKnown = names.length > 0 && names.every((name) => knownLinks.includes(name));
  const isWanted = !found || isKnown || (await mayGoOn(context, { title: object.title, warnings, action: 'submit' }));
  try {
    const now = await readObject(context, object.oid);
    const isRepeat = wasSubmittedSince(object, now);
    if (now.holder && !isRepeat) throw refusalFor(now);
    const isDone = isWanted && (await stage(context, 'submit', [isRepeat ? object : now], options, along));
    if (!isDone) context.notify({ code: 'notSubmitted', title: object.title });
    return true;
  } catch (cause) {
    const remainder = (again: EditingContext): Promise<boolean> =>
      exclusively(again, `submit/${object.oid}`, () => submitAfterCheckIn(again, object, options, links));
    throw new EditingError('submitFailed', { title: object.title, cause, remainder });
  }
}
