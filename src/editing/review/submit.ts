import { type EMailInfo, parseVersion } from '../../wcm';
import type { EditingContext } from '../context';
import { isBoundTo } from '../document/binding';
import { readDocument, reviewMarks } from '../document/editor-copy';
import { EditingError } from '../editing-error';
import type { Warning } from '../messages';
import { changedMeanwhile } from '../server/changed-meanwhile';
import { formatOfType } from '../server/content-format';
import { exclusively, write } from '../server/guard';
import { refusalFor } from '../server/locks';
import { type ObjectSummary, readObject, stampOf } from '../server/objects';
import { withContent } from '../server/server-copy';
import { mayGoOn } from '../warnings';
import { checkObject, wasNeverSubmitted } from './checks';
import { withReferenceProblems } from './references';

export interface SubmitOptions {
  remark: string;
  pendingReleaseDate?: Date;
  emailInfo?: EMailInfo;
}

/** Submitting raises the minor version, which shows it even after a reviewer has acted. */
function wasSubmittedSince(before: ObjectSummary, now: ObjectSummary): boolean {
  const [from, to] = [parseVersion(before.version), parseVersion(now.version)];
  return now.state === 'submitted' || from?.minor !== to?.minor || from?.major !== to?.major;
}

async function send(
  context: EditingContext,
  known: ObjectSummary,
  options: SubmitOptions,
  mustBeUnchanged: boolean,
): Promise<boolean> {
  const { oid, title } = known;
  const object = await readObject(context, oid);
  if (wasSubmittedSince(known, object)) {
    context.notify({ code: 'alreadySubmitted', title });
    return true;
  }
  if (mustBeUnchanged && stampOf(object) !== stampOf(known)) throw changedMeanwhile(object);
  if (object.holder) throw refusalFor(object);
  await write(context, 'submit', { oids: [oid], ...options }, async () =>
    wasSubmittedSince(object, await readObject(context, oid)),
  );
  context.notify({ code: 'submitted', title });
  return true;
}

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
export function submit(context: EditingContext, object: ObjectSummary, options: SubmitOptions): Promise<boolean> {
  return exclusively(context, `submit/${object.oid}`, async () => {
    const warnings = await warningsFor(context, object);
    if (!(await mayGoOn(context, { title: object.title, warnings, action: 'submit' }))) return false;
    return send(context, object, options, true);
  });
}

async function linkedObjects(context: EditingContext, oid: string): Promise<ObjectSummary[]> {
  return (await checkObject(context, await readObject(context, oid))).linked;
}

/** `knownLinks` are the titles of the unsubmitted objects that the user has been told of. */
export async function submitAfterCheckIn(
  context: EditingContext,
  object: ObjectSummary,
  options: SubmitOptions,
  knownLinks: string[] = [],
): Promise<boolean> {
  // The links are known only now that the server has the new content.
  const flagged = await withReferenceProblems(context.wcm, 'submit', [object]).catch(() => []);
  const found = flagged.length > 0 ? await linkedObjects(context, object.oid).catch(() => []) : undefined;
  const names = found?.filter(wasNeverSubmitted).map(({ title }) => title) ?? [];
  const warnings: Warning[] = [names.length > 0 ? { code: 'linksToUnsubmitted', names } : { code: 'needsUnsubmitted' }];
  const isKnown = names.length > 0 && names.every((name) => knownLinks.includes(name));
  if (found && !isKnown && !(await mayGoOn(context, { title: object.title, warnings, action: 'submit' }))) {
    context.notify({ code: 'notSubmitted', title: object.title });
    return true;
  }
  return send(context, object, options, false).catch((cause: unknown) => {
    const remainder = (again: EditingContext): Promise<boolean> =>
      exclusively(again, `submit/${object.oid}`, () => submitAfterCheckIn(again, object, options, knownLinks));
    throw new EditingError('submitFailed', { title: object.title, cause, remainder });
  });
}
