import type { EditingContext } from '../../../editing/entry/context';
import {
  stageAll,
  type StagingAction,
  type StagingOptions,
  submit,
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
  /** Set if the next object to review follows. */
  goOn?: (context: EditingContext) => Promise<void>;
}

/** The actions that start from a draft save its properties first. */
export const takesProperties = (action: StagingAction): boolean => action === 'submit' || action === 'directRelease';

export function stagingJob(storage: TextStorage, { action, objects: seen, along, options, goOn }: Staging): Job {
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
    // A queue that can't be read must not make the action look failed.
    if (isDone) await goOn?.(context).catch(() => undefined);
    return isDone;
  };
}
