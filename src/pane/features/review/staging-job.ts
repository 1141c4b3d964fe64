import type { EditingContext } from '../../../editing/entry/context';
import {
  stageAll,
  type StagingAction,
  type StagingOptions,
  submit,
  toReview,
  withPropertiesSaved,
} from '../../../editing/entry/review';
import { latestOf, type ObjectSummary } from '../../../editing/entry/server';
import type { TextStorage } from '../../../hosts/browser/text-storage';
import type { Job } from '../../state/operation';
import { forgetUnsavedProperties, unsavedProperties } from '../../state/property-draft';

interface Staging {
  action: StagingAction;
  objects: ObjectSummary[];
  /** OIDs. */
  along: string[];
  options: StagingOptions;
  /** Whether the next object to review follows. */
  goesOn: boolean;
}

/** The actions that start from a draft save its properties first. */
export const takesProperties = (action: StagingAction): boolean => action === 'submit' || action === 'directRelease';

async function showNext(context: EditingContext): Promise<void> {
  const queue = await toReview(context, 0).catch(() => undefined);
  const [next] = queue?.objects ?? [];
  if (next) context.notify({ code: 'nextInQueue', title: next.title, oid: next.oid });
  else if (queue && !queue.hasMore) context.notify({ code: 'queueEmpty' });
}

export function stagingJob(storage: TextStorage, { action, objects: seen, along, options, goesOn }: Staging): Job {
  // Outside the job, so that trying again starts from what was saved.
  const objects = [...seen];
  return async (context) => {
    for (const [index, object] of takesProperties(action) ? objects.entries() : []) {
      objects[index] = await withPropertiesSaved(context, object, unsavedProperties(storage, object.oid));
      forgetUnsavedProperties(storage, object.oid);
    }
    const only = objects.length === 1 ? objects[0] : undefined;
    const isDone = await (only && action === 'submit'
      ? submit(context, only, options, along)
      : stageAll(context, action, objects, options, along));
    if (isDone && only && action === 'release' && !latestOf([only.releaseDate], context.wcm.serverTime()))
      context.notify({ code: 'live', title: only.title, detail: only.url });
    if (isDone && goesOn) await showNext(context);
    return isDone;
  };
}
