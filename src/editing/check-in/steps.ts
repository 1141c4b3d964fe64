import { endCheckOut } from '../check-out';
import type { EditingContext } from '../context';
import { noteSending } from '../document/download-history';
import { saveBinding } from '../document/remembering';
import { EditingError } from '../editing-error';
import { isCompound } from '../server/compound';
import { lock } from '../server/locks';
import { createPictures, folderOf } from '../server/page-pictures';
import { mayGoOn } from '../warnings';
import { needsRest } from './after-check-in';
import { type Attempt, type Snapshot, type Outcome, record } from './attempt';
import { askAboutConflict, preparedAsOwn, saveAsNew } from './conflict';
import { isRewrite, type NextStep, unseenOf } from './decide';
import type { Doubt } from './doubts';
import { withPicturesAt } from './prepared-content';
import { rebased, send } from './send';
import { takeOnAsDocx } from './take-on';

async function askAboutDoubt(
  context: EditingContext,
  title: string,
  doubt: Exclude<Doubt, { kind: 'oldWordType' }>,
): Promise<Outcome | undefined> {
  if (doubt.kind !== 'otherCheckOut')
    return (await context.ask({ ...doubt, title, choices: ['checkIn'] })) ? undefined : 'cancelled';
  const answer = await context.ask({ ...doubt, title, choices: ['checkInThere', 'checkInHere'] });
  if (answer === 'checkInThere') return { belongsTo: doubt.oid };
  return answer ? undefined : 'cancelled';
}

/** Carries out what was decided. Undefined means: look again. */
export async function performStep(
  context: EditingContext,
  next: NextStep,
  attempt: Attempt,
  { server, prepared, doubts, change }: Snapshot,
): Promise<Outcome | undefined> {
  const { bound, job, agreed, newType } = attempt;
  const { options } = job;
  const { title, oid, holder, version } = server.object;
  const takeLock = async (): Promise<undefined> => {
    await lock(context, oid);
    attempt.lockedHere = true;
  };
  switch (next.step) {
    case 'warn': {
      const { warnings } = next;
      const action = options.submit ? 'checkInAndSubmit' : 'checkIn';
      const mayMend = warnings.some((warning) => 'canPutBack' in warning);
      const answer = await context.ask({
        kind: 'warnings',
        title,
        warnings,
        action,
        choices: mayMend ? ['goOn', 'putBack'] : ['goOn'],
      });
      if (answer === 'putBack') attempt.putsBack = agreed.sendUnchanged = true;
      else agreed.warnings.push(...warnings);
      return answer ? undefined : 'cancelled';
    }
    case 'askDoubt':
      agreed.doubts.push(next.doubt.kind);
      return next.doubt.kind === 'oldWordType'
        ? takeOnAsDocx(context, attempt, { server, prepared }, next.doubt.type)
        : askAboutDoubt(context, title, next.doubt);
    case 'askUnchanged': {
      const answer = await context.ask({ kind: 'unchanged', title, choices: ['discard', 'checkIn'] });
      if (answer === 'discard') await endCheckOut(context, server.object);
      agreed.sendUnchanged = true;
      return answer === 'checkIn' ? undefined : answer ? 'discarded' : 'cancelled';
    }
    case 'askConflict': {
      const answer = await askAboutConflict(context, server, next.changed, doubts.find(isRewrite));
      if (answer === 'saveAsNew') {
        const own = (await preparedAsOwn(context, bound, server)) ?? prepared;
        const warnings = unseenOf(own.warnings, agreed);
        if (!(await mayGoOn(context, { title, warnings, action: 'create' }))) return 'cancelled';
        await saveAsNew(context, bound, own, server.object, options.remark);
      }
      agreed.writeOver.push(server.hash);
      return answer === 'overwrite' ? undefined : answer ? 'savedElsewhere' : 'cancelled';
    }
    case 'askLockLost':
      return (await context.ask({ kind: 'lockLost', title, choices: ['checkOutAgain'] })) ? takeLock() : 'cancelled';
    case 'lock':
      return takeLock();
    case 'giveUp':
      throw new EditingError('notPossibleNow', { title });
    case 'createPictures':
      attempt.pictureAddresses = await createPictures(
        context,
        folderOf(server.object),
        prepared.newPictures ?? [],
        oid,
      );
      return undefined;
    case 'alreadyThere': {
      const base = { baseHash: server.hash, checkedOut: holder === 'me' };
      await saveBinding(context, bound.host, rebased(context, bound, server, base));
      // An earlier try of this job has left a compound object's parts undone.
      const hasParts = job.progress.version !== undefined && (await isCompound(context, server.object));
      const content = { hash: server.hash, isCompound: hasParts, type: newType?.name };
      await record(job, { version: job.progress.version ?? version, content });
      context.notify({ code: 'alreadyCheckedIn', title });
      return 'checkedIn';
    }
    case 'send': {
      const rest = { isCompound: await isCompound(context, server.object), type: newType?.name };
      const isLastWrite = !options.submit && !needsRest(options, rest);
      const keepCheckOut = options.keepCheckOut === true && isLastWrite;
      if (bound.binding && bound.fileName) {
        const lastSent = { name: bound.fileName, added: change?.added ?? [], removed: change?.removed ?? [] };
        noteSending(context, bound.binding, lastSent);
      }
      await record(job, { version });
      const hash = await send(
        context,
        bound,
        { server, prepared: await withPicturesAt(context, prepared, attempt.pictureAddresses ?? []) },
        { keepCheckOut, remark: options.remark },
        isLastWrite,
      );
      await record(job, { content: { hash, ...rest } });
      if (prepared.putBack?.length) context.notify({ code: 'putBack', title, features: prepared.putBack });
      context.notify({ code: keepCheckOut ? 'checkedInAndKept' : 'checkedIn', title });
      return 'checkedIn';
    }
  }
}
