import { isFault } from '../../wcm';
import type { EditingContext } from '../context';
import { isBasedOn, isBoundTo, isOutdated } from '../document/binding';
import { isAsBound, readDocument } from '../document/editor-copy';
import { openBound, toFreshCopy } from '../document/fresh-copy';
import { handOver, needsDownload } from '../document/hand-over';
import { prefersNewWindow } from '../document/preferences';
import { documentBinding, saveBinding } from '../document/remembering';
import { doubted, inserted, lockChanged, seenOnServer } from '../document/transitions';
import { EditingError, type EditingErrorDetails, hasProblem } from '../editing-error';
import type { Answers } from '../messages';
import { MAX_INSERT_BYTES, type WordHost } from '../ports';
import { formatOfType } from '../server/content-format';
import { exclusively } from '../server/guard';
import { giveBack, lock, refusalFor } from '../server/locks';
import { type ObjectSummary, readObject, stampOf } from '../server/objects';
import { readServerCopy, requireWithinLimit, type ServerCopy } from '../server/server-copy';
import type { Binding } from '../stored-formats';
import { downloadFile } from './download';
import { insert } from './insert';
import { offerNewerCopy, resuming } from './resume';

export interface CheckOutOptions {
  /** Downloads the content as it is stored, even if Word could open it. */
  asFile?: boolean;
  /** The object as the user sees it, which spares a request. The server's lock decides all the same. */
  seen?: ObjectSummary;
  /** Leaves the open document alone. */
  inNewWindow?: boolean;
}

/** Where the content goes. `current` is the binding of a document that has it already. */
type Destination = Answers['replaceDocument'] | 'blank' | { current: Binding };

/** Checks an object out, or resumes the user's own check-out. Resolves to false if the user cancels. */
export function checkOut(
  context: EditingContext,
  oid: string,
  { asFile = false, seen, inNewWindow }: CheckOutOptions = {},
): Promise<boolean> {
  return exclusively(context, `checkOut/${oid}`, async () => {
    const object =
      seen?.holder === undefined && seen?.actions.includes('checkOut') ? seen : await readObject(context, oid);
    if (object.holder !== 'me' && !object.actions.includes('checkOut')) throw refusalFor(object);
    requireWithinLimit(object.contentSize, object.title, context.maxContentMb);
    if (context.handOver && (asFile || (await needsDownload(context, object)))) return handOver(context, object);
    const destination =
      context.word && !asFile && !inNewWindow ? await chooseDestination(context, context.word, object) : 'newWindow';
    if (!destination) return false;
    const reloads = object.holder === 'me' && typeof destination === 'string' && destination !== 'keepMine';
    const instead = reloads && !inNewWindow ? await offerNewerCopy(context, object) : undefined;
    if (instead !== undefined) return instead;
    const lockedHere = object.holder !== 'me' && (await takeLock(context, oid));
    try {
      const copy = await readServerCopy(context, oid, object.contentSize >= 0);
      if (copy.object.holder !== 'me') throw refusalFor(copy.object);
      await deliver(reloads && copy.bytes ? await resuming(context, object) : context, copy, destination, asFile);
      return true;
    } catch (error) {
      if (lockedHere) await giveBack(context, object);
      if (hasProblem(error, 'insertFailed') || hasProblem(error, 'insertTimedOut'))
        (error as EditingError).details.alternative = {
          name: 'newWindow',
          job: (again) => checkOut(again, oid, { inNewWindow: true }),
        };
      if (context.word && hasProblem(error, 'openFailed'))
        (error as EditingError).details.alternative = withoutWord(context, object);
      throw error;
    }
  });
}

/** The lock may have been given back, so this is a whole check-out, as a browser makes it. */
function withoutWord(context: EditingContext, object: ObjectSummary): EditingErrorDetails['alternative'] {
  return context.handOver
    ? { name: 'browser', job: (again) => handOver(again, object) }
    : { name: 'download', job: (again) => checkOut({ ...again, word: undefined }, object.oid, { inNewWindow: true }) };
}

/** False if the user turns out to hold it already. */
async function takeLock(context: EditingContext, oid: string): Promise<boolean> {
  try {
    await lock(context, oid);
    return true;
  } catch (error) {
    if (!isFault(error, 'ObjectInUseException', 'ActionNotPermittedException')) throw error;
    const now = await readObject(context, oid);
    if (now.holder === 'me') return false;
    throw now.holder ? refusalFor(now) : error;
  }
}

async function chooseDestination(
  context: EditingContext,
  word: WordHost,
  object: ObjectSummary,
): Promise<Destination | undefined> {
  const stored = await word.readBinding(object.oid);
  // A document in doubt may hold anything, so the object's content is offered anew.
  const isSure = !stored?.doubtful && !stored?.strays?.some(({ hash }) => hash !== stored.baseHash);
  if (isSure && isBoundTo(stored, context.website.name, object) && !(await isOutdated(context, stored, object)))
    return { current: stored };
  const format = formatOfType(object.type);
  if (format === 'file' || (format === 'docx' && (object.contentSize > MAX_INSERT_BYTES || prefersNewWindow(context))))
    return 'newWindow';
  const access = await word.access?.();
  if (access === 'readOnly' || (!word.canInsert && object.contentSize >= 0)) return 'newWindow';
  const mine = await readDocument(context, word);
  const binding = await documentBinding(context, mine);
  const hasUnsentEdits = binding !== undefined && !isAsBound(mine, binding);
  // A page takes nothing but its text from the document.
  const leftovers = (format === 'docx' && object.contentSize >= 0 && mine.facts.leftovers) || [];
  const isBlank = mine.facts.blank && !hasUnsentEdits && leftovers.length === 0;
  const isShared = access === 'online';
  if (!word.canInsert) return isBlank ? 'blank' : 'newWindow';
  if (isBlank && !isShared) return 'blank';
  const resuming = object.holder === 'me';
  const keepsCopy = await context.recovery.isAvailable();
  // The server has all of it, and a recovery copy has what a page could not take.
  const isBetterKept = hasUnsentEdits || isShared || leftovers.length > 0;
  if (binding && !binding.checkedOut && isSure && !isBetterKept && keepsCopy && access !== 'unknown') return 'replace';
  const ways: Answers['replaceDocument'][] = isBetterKept ? ['newWindow', 'replace'] : ['replace', 'newWindow'];
  const answer = await context.ask({
    kind: 'replaceDocument',
    title: object.title,
    resuming,
    unsentTo: hasUnsentEdits ? binding.title : undefined,
    keepsCopy,
    ...(isShared && { isShared }),
    ...(isBlank && { isBlank }),
    ...(leftovers.length > 0 && { leftovers }),
    // A document that lost its binding may be the very one that was checked out.
    choices: resuming && !binding && !isBlank ? [...ways, 'keepMine'] : ways,
  });
  return isBlank && answer === 'replace' ? 'blank' : answer;
}

async function deliver(
  context: EditingContext,
  copy: ServerCopy,
  destination: Destination,
  asFile: boolean,
): Promise<void> {
  const { word } = context;
  const { title } = copy.object;
  if (word && typeof destination === 'object' && isBasedOn(destination.current, copy.hash)) {
    await saveBinding(
      context,
      word,
      lockChanged(seenOnServer(destination.current, copy.hash), {
        title,
        checkedOut: true,
        stamp: stampOf(copy.object),
      }),
    );
    context.notify({ code: 'keptDocument', title });
    return;
  }
  const fresh = await toFreshCopy(context, copy, { asFile, forEditing: true });
  if (!word || fresh.binding.format === 'file') return downloadFile(context, copy.object, fresh, asFile);
  if (destination === 'keepMine' || (destination === 'blank' && !copy.bytes)) {
    const mine = await readDocument(context, word);
    const { formats } = context;
    // The document may be older than the server's text, so a check-in that drops any of that asks first.
    const { removed } = await formats.changeOfText(
      await formats.docxText(fresh.file.bytes),
      await formats.docxText(mine.bytes),
    );
    // What a kept document inherited is not known any more, so nothing in it gives way to the server's unasked.
    const binding = mine.facts.blank
      ? inserted(fresh.binding, { fingerprint: mine.fingerprint, inherited: mine.facts.details, losses: [] })
      : fresh.binding;
    await saveBinding(context, word, removed.length > 0 ? doubted(binding) : binding);
    context.notify({ code: destination === 'blank' ? 'checkedOut' : 'keptDocument', title });
    return;
  }
  const fits = word.canInsert && !fresh.needsOwnWindow && fresh.file.bytes.length <= MAX_INSERT_BYTES;
  return fits && (destination === 'blank' || destination === 'replace')
    ? insert(context, word, fresh)
    : openBound(context, fresh);
}
