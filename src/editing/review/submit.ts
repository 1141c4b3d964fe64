import type { EditingContext } from '../context';
import { isBoundTo } from '../document/binding';
import { isAsBound, readDocument, reviewMarks } from '../document/editor-copy';
import type { Warning } from '../messages';
import { changedMeanwhile } from '../server/changed-meanwhile';
import { formatOfType } from '../server/content-format';
import { exclusively } from '../server/guard';
import { refusalFor } from '../server/locks';
import { type ObjectSummary, readObject } from '../server/objects';
import { unlessRefused } from '../server/refusals';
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
    ...(mine && !isAsBound(mine, binding ?? undefined) ? [{ code: 'unsentEdits' } as const] : []),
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

/** The links are known only once the server has the new content. `knownLinks` are the titles that the user has been told of. */
async function acceptsLinks(context: EditingContext, object: ObjectSummary, knownLinks: string[]): Promise<boolean> {
  const flagged = (await unlessRefused(withReferenceProblems(context.wcm, 'submit', [object]))) ?? [];
  if (flagged.length === 0) return true;
  const linked = (await unlessRefused(linkedObjects(context, object.oid))) ?? [];
  const names = linked.filter(wasNeverSubmitted).map(({ title }) => title);
  if (names.length > 0 && names.every((name) => knownLinks.includes(name))) return true;
  const warnings: Warning[] = [names.length > 0 ? { code: 'linksToUnsubmitted', names } : { code: 'needsUnsubmitted' }];
  return mayGoOn(context, { title: object.title, warnings, action: 'submit' });
}

/** Content that the user has checked in. */
interface CheckedIn {
  /** With the version that it had before. */
  object: ObjectSummary;
  hash: string;
  /** Set if the check-in was part of an earlier try. */
  isResumed: boolean;
}

const REVIEWED: ObjectSummary['state'][] = ['rejected', 'released', 'pending_release'];

/** Submits that content, unless it has been submitted already or replaced since. False if the user cancels. */
export async function submitAfterCheckIn(
  context: EditingContext,
  { object, hash, isResumed }: CheckedIn,
  options: StagingOptions,
  knownLinks: string[],
): Promise<boolean> {
  const { oid, title } = object;
  const isRepeat = (now: ObjectSummary): boolean => wasSubmittedSince(object, now) || REVIEWED.includes(now.state);
  const hasToAsk = !isResumed || !isRepeat(await readObject(context, oid));
  let isDone = !hasToAsk || (await acceptsLinks(context, object, knownLinks));
  const now = await readObject(context, oid);
  if (isRepeat(now)) {
    context.notify({ code: 'alreadySubmitted', title, about: oid });
    return true;
  }
  if (now.holder) throw refusalFor(now);
  const mayBeReplaced = isResumed || now.modifiedBy !== object.modifiedBy;
  if (isDone && mayBeReplaced && (await withContent(context, now)).hash !== hash) throw changedMeanwhile(now);
  isDone &&= await stage(context, 'submit', [now], options);
  if (!isDone) context.notify({ code: 'notSubmitted', title });
  return isDone;
}
