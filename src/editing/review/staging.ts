import { type EMailInfo, isFault, parseVersion, type State, WcmFault } from '../../wcm';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import type { Statement } from '../messages';
import { latestOf, preserveDate } from '../server/asked-date';
import { changedMeanwhile } from '../server/changed-meanwhile';
import { partsOf } from '../server/compound';
import { exclusively, write } from '../server/guard';
import { type ObjectSummary, readObject, stampOf } from '../server/objects';
import { isOutOfReach } from '../server/reach';
import { readObjects } from '../server/search';
import { effectOfRelease, statusOf } from '../status/status';
import { wasNeverSubmitted } from './checks';
import { groupsByDate, parentsFirst } from './order';
import { type DateChoice, settleDates } from './release-dates';

export interface StagingOptions {
  remark: string;
  pendingReleaseDate?: DateChoice;
  emailInfo?: EMailInfo;
}

export const STAGING_ACTIONS = ['submit', 'release', 'reject', 'directRelease', 'destroy', 'delete'] as const;
export type StagingAction = (typeof STAGING_ACTIONS)[number];

/** The states that show an action as done. Undefined: the object is gone. */
const RESULTS: Record<StagingAction, (State | undefined)[]> = {
  submit: ['submitted'],
  release: ['released', 'pending_release'],
  directRelease: ['released', 'pending_release'],
  reject: ['rejected'],
  delete: ['deleted', undefined],
  destroy: [undefined],
};

const NOTICES = {
  submit: 'submitted',
  release: 'released',
  directRelease: 'released',
  reject: 'rejected',
  delete: 'deleted',
  destroy: 'destroyed',
} as const;

async function current(context: EditingContext, objects: ObjectSummary[]): Promise<Map<string, ObjectSummary>> {
  const oids = objects.map(({ oid }) => oid);
  const found = oids.length > 1 ? await readObjects(context, oids) : [];
  // A search misses an object outside its topic, and perhaps one whose deletion waits.
  for (const oid of oids.filter((wanted) => !found.some((object) => object.oid === wanted)))
    try {
      found.push(await readObject(context, oid));
    } catch (error) {
      if (!isFault(error, 'ObjectNotFoundException')) throw error;
    }
  return new Map(found.map((object) => [object.oid, object]));
}

export const takesDate = (action: StagingAction): boolean => action === 'submit' || action === 'directRelease';
export const isReleasing = (action: StagingAction): action is 'release' | 'directRelease' =>
  action === 'release' || action === 'directRelease';

/** Submitting raises the minor version, which shows it even after a reviewer has acted. */
export function wasSubmittedSince(before: ObjectSummary, now: ObjectSummary): boolean {
  const [from, to] = [parseVersion(before.version), parseVersion(now.version)];
  return now.state === 'submitted' || from?.minor !== to?.minor || from?.major !== to?.major;
}

/** One action on several objects, and what became of each. */
class Staging {
  readonly done: ObjectSummary[] = [];
  readonly failures: { object: ObjectSummary; error: unknown }[] = [];
  dates = new Map<string, Date | undefined>();
  private readonly doneBefore = new Set<ObjectSummary>();

  constructor(
    private readonly context: EditingContext,
    private readonly action: StagingAction,
    private readonly options: StagingOptions,
  ) {}

  private isDone(seen: ObjectSummary, now: ObjectSummary | undefined): boolean {
    if (now && this.action === 'submit') return wasSubmittedSince(seen, now);
    return (now === undefined || now.state !== undefined) && RESULTS[this.action].includes(now?.state);
  }

  /** Sorts out what is done already and what is no longer as the user saw it. */
  async stillToDo(objects: ObjectSummary[]): Promise<ObjectSummary[]> {
    const found = await current(this.context, objects);
    return objects.filter((object) => {
      const now = found.get(object.oid);
      if (now && stampOf(now) === stampOf(object) && !this.isDone(object, now)) return true;
      if (this.isDone(object, now)) {
        this.done.push(object);
        this.doneBefore.add(object);
      } else {
        const error = now ? changedMeanwhile(now) : new EditingError('notPossibleNow', { title: object.title });
        this.failures.push({ object, error });
      }
      return false;
    });
  }

  /** One call for all, so that one e-mail is sent. If that is refused, each is tried alone. */
  async run(objects: ObjectSummary[]): Promise<void> {
    const left = await this.stillToDo(objects);
    const [first, second] = left;
    if (!first) return;
    try {
      await this.send(left, this.dates.get(first.oid));
      this.done.push(...left);
    } catch (error) {
      if (second && error instanceof WcmFault)
        for (const object of left)
          await this.run([object]).catch((cause: unknown) => this.failures.push({ object, error: cause }));
      else if (second) throw error;
      else this.failures.push({ object: first, error });
    }
  }

  private send(objects: ObjectSummary[], pendingReleaseDate: Date | undefined): Promise<undefined> {
    const { remark, emailInfo } = this.options;
    const oids = objects.map(({ oid }) => oid);
    const args = { oids, remark, emailInfo, ...(takesDate(this.action) && { pendingReleaseDate }) };
    return write(this.context, this.action, args, async () => {
      const found = await current(this.context, objects);
      const done = objects.filter((object) => this.isDone(object, found.get(object.oid)));
      if (done.length > 0 && done.length < objects.length)
        throw new Error('It was carried out for some of the objects.');
      return done.length > 0;
    });
  }

  /** The dates come from the server, which may have stored others than were sent. */
  async report(): Promise<void> {
    const { context, action, done } = this;
    const isDated = done.length > 0 && (action === 'submit' || isReleasing(action));
    const found = isDated ? await current(context, done).catch(() => undefined) : undefined;
    const statementsOf = (object: ObjectSummary): Statement[] => {
      const facts = { object, now: context.wcm.serverTime() };
      return isReleasing(action) ? effectOfRelease(facts, object.releaseDate) : statusOf(facts).dates;
    };
    for (const object of done) {
      const now = found?.get(object.oid);
      const code = action === 'submit' && this.doneBefore.has(object) ? 'alreadySubmitted' : NOTICES[action];
      context.notify({ code, title: object.title, about: object.oid, statements: now && statementsOf(now) });
    }
    for (const { object, error } of this.failures)
      context.notify({ code: 'objectFailed', title: object.title, about: object.oid, error });
  }
}

/** A compound object's parts that go with it, and those that can't and are named. */
async function partsFor(
  context: EditingContext,
  action: StagingAction,
  objects: ObjectSummary[],
): Promise<{ along: ObjectSummary[]; left: ObjectSummary[] }> {
  const parts = action === 'delete' || action === 'destroy' ? [] : await partsOf(context, objects);
  // A release takes only what the reviewer was shown, and the dialog has listed those parts itself.
  const along = isReleasing(action) ? [] : parts.filter(({ actions }) => actions.includes(action));
  const isFarEnough = ({ state }: ObjectSummary): boolean =>
    action === 'reject' || [...RESULTS[action], ...RESULTS.release].includes(state);
  return { along, left: parts.filter((part) => !along.includes(part) && !isFarEnough(part)) };
}

/** Undefined if the user cancels. */
async function carryOut(
  context: EditingContext,
  action: StagingAction,
  objects: ObjectSummary[],
  options: StagingOptions,
  notBefore?: Date,
): Promise<Staging | undefined> {
  const staging = new Staging(context, action, options);
  const wanted = await staging.stillToDo(objects);
  const parts = await partsFor(context, action, wanted);
  const ordered = await parentsFirst(context, [...wanted, ...parts.along]);
  if (takesDate(action)) {
    const dates = await settleDates(context, ordered, options.pendingReleaseDate, notBefore);
    if (!dates) return undefined;
    staging.dates = dates;
  }
  if (action === 'reject') for (const object of ordered) await preserveDate(context, object);
  const inOrder = action === 'delete' || action === 'destroy' ? ordered.toReversed() : ordered;
  for (const group of groupsByDate(inOrder, staging.dates)) await staging.run(group);
  if (staging.done.length > 0) for (const { title } of parts.left) context.notify({ code: 'partLeft', title });
  return staging;
}

/** Submits the objects that `submitted` link to, for no earlier date. It can be repeated: none is submitted twice. */
export async function submitAlong(
  context: EditingContext,
  submitted: ObjectSummary[],
  along: string[],
  remark: string,
): Promise<void> {
  const unsubmitted = (await readObjects(context, along)).filter(wasNeverSubmitted);
  if (unsubmitted.length === 0) return;
  const dates = [...(await current(context, submitted)).values()].map(({ releaseDate }) => releaseDate);
  const staging = await carryOut(context, 'submit', unsubmitted, { remark }, latestOf(dates, context.wcm.serverTime()));
  const cutOff = staging?.failures.find(({ error }) => isOutOfReach(error));
  if (cutOff) throw cutOff.error;
  await staging?.report();
}

/** `stageAll` for a job that has its turn already. */
export async function stage(
  context: EditingContext,
  action: StagingAction,
  objects: ObjectSummary[],
  options: StagingOptions,
  along: string[] = [],
): Promise<boolean> {
  const staging = await carryOut(context, action, objects, options);
  if (!staging) return false;
  const [failure] = staging.failures;
  if (failure && objects.length === 1 && staging.done.length === 0) throw failure.error;
  await staging.report();
  if (staging.done.length > 0) await submitAlong(context, staging.done, along, options.remark);
  return !failure;
}

/**
 * Does one action to each object, parents before their children, and reports a result for each.
 * `along` are the OIDs of linked objects that are submitted afterwards, for no earlier date.
 */
export function stageAll(
  context: EditingContext,
  action: StagingAction,
  objects: ObjectSummary[],
  options: StagingOptions,
  along: string[] = [],
): Promise<boolean> {
  return exclusively(context, `${action}/${objects.map(({ oid }) => oid).join()}`, () =>
    stage(context, action, objects, options, along),
  );
}
