import { endCheckOut } from '../check-out';
import type { EditingContext } from '../context';
import { isBoundTo } from '../document/binding';
import { type BoundCopy, readBoundCopy } from '../document/bound-copy';
import { remember, reviewMarks } from '../document/editor-copy';
import { keepCopy } from '../document/recovery';
import { EditingError, hasProblem } from '../editing-error';
import type { Warning } from '../messages';
import { MAX_INSERT_BYTES, type NamedFile } from '../ports';
import { exclusively } from '../server/guard';
import { giveBack, lock } from '../server/locks';
import { type ObjectSummary, readObject, stampOf } from '../server/objects';
import { createPictures, folderOf } from '../server/page-pictures';
import { readServerCopy, type ServerCopy, withContent } from '../server/server-copy';
import { mayGoOn } from '../warnings';
import { afterCheckIn, type Sequel } from './after-check-in';
import { askAboutConflict, saveAsNew } from './conflict';
import { needsServerContent, prepareContent, type PreparedContent } from './prepare';
import { rebased, send } from './send';

export interface CheckInOptions extends Sequel {
  remark: string;
  /** Without one, the open document is checked in. */
  file?: NamedFile;

  /** Warnings that the user has seen already. */
  seen?: Warning[];
}

type Outcome = 'checkedIn' | 'savedElsewhere' | 'discarded' | 'cancelled';

/** Checks work in, unless that would overwrite something that the user hasn't been told of. False if the user cancels. */
export function checkIn(context: EditingContext, object: ObjectSummary, options: CheckInOptions): Promise<boolean> {
  return exclusively(context, `checkIn/${object.oid}`, async () => {
    const { title } = object;
    const bound = await readBoundCopy(context, object, options.file);
    const { mine, binding, fileName } = bound;
    // Before the first request, so that a server that is down can't prevent it.
    const copyId = await keepCopy(context, mine, { reason: 'upload', title, binding, fileName });
    if (!mine.complete) context.notify({ code: 'exportFallback' });
    const attempt = new CheckIn(context, object, bound, options);
    const outcome = await attempt.run().catch((cause: unknown) => {
      throw new EditingError(hasProblem(cause, 'outcomeUnknown') ? 'checkInUnknown' : 'checkInFailed', {
        title,
        cause,
        copyKept: copyId !== undefined,
      });
    });
    if (outcome === 'cancelled') context.notify({ code: copyId ? 'notSentCopyKept' : 'notSent', title });
    // A copy with formatting that a page did not get is still the only one of it.
    else if (copyId && !attempt.lostSomething) await context.recovery.markDelivered(copyId).catch(() => undefined);
    if (outcome !== 'checkedIn') return outcome !== 'cancelled';
    return afterCheckIn(context, attempt.object, options, async () => {
      const rebound = await bound.host.readBinding(object.oid);
      if (rebound) await remember(context, bound.host, { ...rebound, checkedOut: true });
    });
  });
}

/** The server can change while the user thinks, so after each question and each lock everything is looked at again. */
class CheckIn {
  /** What the user has agreed to, each for the server's content at that time. */
  private readonly agreed = new Set<string>();
  private lockedHere = false;
  private picturesCreated = false;
  lostSomething = false;

  constructor(
    private readonly context: EditingContext,
    /** As last seen. */
    public object: ObjectSummary,
    private readonly bound: BoundCopy,
    private readonly options: CheckInOptions,
  ) {
    // With new properties there is something to check in, whatever the content.
    if (options.properties?.length) this.agreed.add('unchanged');
    for (const warning of options.seen ?? []) this.agreed.add(JSON.stringify(warning));
  }

  async run(): Promise<Outcome> {
    let outcome: Outcome | undefined;
    while (!outcome) {
      const server = await this.readServer();
      this.object = server.object;
      outcome = await this.attempt(server);
    }
    if (this.lockedHere && outcome !== 'checkedIn') await giveBack(this.context, this.object);
    return outcome;
  }

  private async readServer(): Promise<ServerCopy> {
    const { context, bound, object } = this;
    const { binding } = bound;
    context.progress('asking');
    // Dates may count in whole seconds, so content that is quick to fetch is always compared.
    if (needsServerContent(bound, object) || object.contentSize <= MAX_INSERT_BYTES)
      return readServerCopy(context, object.oid, object.contentSize >= 0);
    const now = await readObject(context, object.oid);
    return binding?.stamp === stampOf(now)
      ? { object: now, bytes: undefined, hash: binding.baseHash }
      : withContent(context, now);
  }

  /** Undefined means: look again. */
  private async attempt(server: ServerCopy): Promise<Outcome | undefined> {
    const { context, bound, options } = this;
    const { binding, mine } = bound;
    const { title, holder, actions, oid } = server.object;
    const baseHash = binding?.baseHash ?? (holder === 'me' && !this.lockedHere ? server.hash : undefined);
    if (binding && !isBoundTo(binding, context.website.name, server.object)) throw new EditingError('otherServer');
    const changed = server.hash !== baseHash;
    const prepared = await prepareContent(context, bound, server);
    this.lostSomething = prepared.warnings.some(({ code }) => code === 'formattingDropped');
    const unchanged = prepared.sameAsServer || (!changed && mine.fingerprint === binding?.fingerprint);

    // Edits that the server's format can't hold are named before "nothing has changed" is.
    const unseenLosses = this.unseen(prepared.sameAsServer && binding?.format !== 'docx' ? prepared.warnings : []);
    if (unseenLosses.length > 0) return this.askAboutWarnings(unseenLosses);
    if (unchanged && (holder !== 'me' || (changed && options.keepCheckOut && !options.properties?.length))) {
      await remember(context, bound.host, rebased(context, bound, server, server.hash, holder === 'me'));
      context.notify({ code: 'alreadyCheckedIn', title });
      return 'checkedIn';
    }
    if (unchanged && !this.agreed.has('unchanged')) return this.askAboutUnchanged(server.object);
    const blocked = holder !== 'me' && !actions.includes('checkOut');
    if (blocked || (changed && !unchanged && !this.agreed.has(`write over ${server.hash}`)))
      return this.resolveConflict(server, changed, prepared);
    if (holder !== 'me') {
      if (
        !this.agreed.has(`write over ${server.hash}`) &&
        !(await context.ask({ kind: 'lockLost', title, choices: ['checkOutAgain'] }))
      )
        return 'cancelled';
      if (this.lockedHere) throw new EditingError('notPossibleNow', { title });
      await lock(context, oid);
      this.lockedHere = true;
      return undefined;
    }
    const unseen = this.unseen([
      ...prepared.warnings,
      ...(options.submit && binding?.format === 'docx' ? reviewMarks(mine.facts) : []),
    ]);
    if (unseen.length > 0) return this.askAboutWarnings(unseen);

    if (prepared.newPictures?.length && !this.picturesCreated) {
      await createPictures(context, folderOf(server.object), prepared.newPictures);
      this.picturesCreated = true;
      return undefined;
    }
    const keepCheckOut = options.keepCheckOut === true && !options.submit && !options.properties?.length;
    await send(context, bound, server, { content: prepared.content, keepCheckOut, remark: options.remark });
    context.notify({ code: keepCheckOut ? 'checkedInAndKept' : 'checkedIn', title });
    return 'checkedIn';
  }

  private unseen(warnings: Warning[]): Warning[] {
    return warnings.filter((warning) => !this.agreed.has(JSON.stringify(warning)));
  }

  private async askAboutUnchanged(object: ObjectSummary): Promise<Outcome | undefined> {
    const answer = await this.context.ask({ kind: 'unchanged', title: object.title, choices: ['discard', 'checkIn'] });
    if (answer === 'discard') await endCheckOut(this.context, object);
    this.agreed.add('unchanged');
    return answer === 'checkIn' ? undefined : answer ? 'discarded' : 'cancelled';
  }

  private async resolveConflict(
    server: ServerCopy,
    changed: boolean,
    prepared: PreparedContent,
  ): Promise<Outcome | undefined> {
    const answer = await askAboutConflict(this.context, server, changed);
    if (answer === 'saveAsNew') await saveAsNew(this.context, this.bound, prepared, server.object, this.options.remark);
    this.agreed.add(`write over ${server.hash}`);
    return answer === 'overwrite' ? undefined : answer ? 'savedElsewhere' : 'cancelled';
  }

  private async askAboutWarnings(warnings: Warning[]): Promise<Outcome | undefined> {
    const action = this.options.submit ? 'checkInAndSubmit' : 'checkIn';
    for (const warning of warnings) this.agreed.add(JSON.stringify(warning));
    return (await mayGoOn(this.context, { title: this.object.title, warnings, action })) ? undefined : 'cancelled';
  }
}
