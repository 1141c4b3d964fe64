import { isFault, type State, WcmFault } from '../../wcm';
import type { EditingContext } from '../context';
import { EditingError } from '../editing-error';
import { changedMeanwhile } from '../server/changed-meanwhile';
import { exclusively, write } from '../server/guard';
import { type ObjectSummary, readObject, stampOf } from '../server/objects';
import { readObjects } from '../server/search';
import type { SubmitOptions } from './submit';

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

async function parentsFirst({ wcm }: EditingContext, objects: ObjectSummary[]): Promise<ObjectSummary[]> {
  const depths = new Map<string, number>();
  if (objects.length < 2 || !objects.some(({ type }) => type.topic)) return objects;
  const oids = objects.map(({ oid }) => oid);
  if ((await wcm.describe()).missingMethods.includes('sortParentsFirst')) {
    for (const { oid } of objects.filter(({ type }) => type.topic))
      depths.set(oid, (await wcm.getParent({ oid, toRoot: true })).length);
  } else (await wcm.sortParentsFirst({ oids })).forEach((oid, index) => depths.set(oid, index));
  const depthOf = ({ oid }: ObjectSummary): number => depths.get(oid) ?? Number.MAX_SAFE_INTEGER;
  return objects.toSorted((a, b) => depthOf(a) - depthOf(b));
}

async function current(context: EditingContext, objects: ObjectSummary[]): Promise<Map<string, ObjectSummary>> {
  const [only, second] = objects;
  // An object that was opened by its OID may lie outside the topic that is searched.
  const found =
    only && !second
      ? await readObject(context, only.oid).then(
          (object) => [object],
          (error: unknown) => (isFault(error, 'ObjectNotFoundException') ? [] : Promise.reject(error as Error)),
        )
      : await readObjects(
          context,
          objects.map(({ oid }) => oid),
        );
  return new Map(found.map((object) => [object.oid, object]));
}

class Staging {
  readonly done: ObjectSummary[] = [];
  readonly failures: { object: ObjectSummary; error: unknown }[] = [];

  constructor(
    private readonly context: EditingContext,
    private readonly action: StagingAction,
    private readonly options: SubmitOptions,
  ) {}

  private isDone(now: ObjectSummary | undefined): boolean {
    return (now === undefined || now.state !== undefined) && RESULTS[this.action].includes(now?.state);
  }

  /** Sorts out what is done already and what is no longer as the user saw it. */
  private async stillToDo(objects: ObjectSummary[]): Promise<ObjectSummary[]> {
    const found = await current(this.context, objects);
    return objects.filter((object) => {
      const now = found.get(object.oid);
      if (now && stampOf(now) === stampOf(object)) return true;
      if (this.isDone(now)) this.done.push(object);
      else
        this.failures.push({
          object,
          error: now ? changedMeanwhile(now) : new EditingError('notPossibleNow', { title: object.title }),
        });
      return false;
    });
  }

  /** One call for all, so that one e-mail is sent. If that is refused, each is tried alone. */
  async run(objects: ObjectSummary[]): Promise<void> {
    const left = await this.stillToDo(objects);
    const [first, second] = left;
    if (!first) return;
    try {
      await this.send(left);
      this.done.push(...left);
    } catch (error) {
      if (second && error instanceof WcmFault)
        for (const object of left)
          await this.run([object]).catch((cause: unknown) => this.failures.push({ object, error: cause }));
      else if (second) throw error;
      else this.failures.push({ object: first, error });
    }
  }

  private send(objects: ObjectSummary[]): Promise<undefined> {
    const { pendingReleaseDate, ...options } = this.options;
    const takesDate = this.action === 'submit' || this.action === 'directRelease';
    const args = { ...options, oids: objects.map(({ oid }) => oid), ...(takesDate && { pendingReleaseDate }) };
    return write(this.context, this.action, args, async () => {
      const found = await current(this.context, objects);
      const done = objects.filter(({ oid }) => this.isDone(found.get(oid)));
      if (done.length > 0 && done.length < objects.length)
        throw new Error('It was carried out for some of the objects.');
      return done.length > 0;
    });
  }
}

/** Does one action to each object, parents before their children, and reports a result for each. */
export function stageAll(
  context: EditingContext,
  action: StagingAction,
  objects: ObjectSummary[],
  options: SubmitOptions,
): Promise<boolean> {
  return exclusively(context, `${action}/${objects.map(({ oid }) => oid).join()}`, async () => {
    const ordered = await parentsFirst(context, objects);
    const staging = new Staging(context, action, options);
    await staging.run(action === 'delete' || action === 'destroy' ? ordered.toReversed() : ordered);
    const [failure] = staging.failures;
    if (failure && objects.length === 1) throw failure.error;
    for (const { title, oid } of staging.done) context.notify({ code: NOTICES[action], title, about: oid });
    for (const { object, error } of staging.failures)
      context.notify({ code: 'objectFailed', title: object.title, about: object.oid, error });
    return !failure;
  });
}
