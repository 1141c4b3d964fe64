import type { EditingContext } from '../context';
import { readDocument, type WordCopy } from '../document/editor-copy';
import { type FreshCopy, openBound } from '../document/fresh-copy';
import { asOwnCopy, keepCopy } from '../document/recovery';
import { documentBinding, expectInsertions, saveBinding, unbind } from '../document/remembering';
import { inserted } from '../document/transitions';
import { EditingError } from '../editing-error';
import { MAX_INSERT_BYTES, type WordHost } from '../ports';
import type { Binding } from '../stored-formats';

/** Word on the web may never answer. The pane's texts state this time. */
export const INSERT_TIMEOUT_MS = 30_000;

interface Failure {
  cause?: unknown;
  timedOut?: boolean;
}

function replaceInTime(word: WordHost, docx: Uint8Array): Promise<Failure | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, INSERT_TIMEOUT_MS, { timedOut: true });
    void word
      .replace(docx)
      .then(
        () => resolve(undefined),
        (cause: unknown) => resolve({ cause }),
      )
      .finally(() => clearTimeout(timer));
  });
}

/** Replaces the open document's content, then reads it back to see what really happened. */
export async function insert(context: EditingContext, word: WordHost, fresh: FreshCopy): Promise<void> {
  const { formats } = context;
  const { file, binding } = fresh;
  const { title } = binding;
  // Read now, not before the download: the user may have typed since.
  const former = await readDocument(context, word);
  const formerBinding = await documentBinding(context, former);
  if (!former.facts.blank) {
    const kept = await keepCopy(context, former, {
      reason: 'replacement',
      title: formerBinding?.title ?? '',
      binding: formerBinding,
    });
    if (!kept && (await context.recovery.isAvailable())) throw new EditingError('noRecoveryCopy');
  }
  // New content under the former binding could be checked in to the wrong object.
  if (formerBinding)
    await unbind(context, word, formerBinding).catch((cause: unknown) =>
      failIntact(context, word, formerBinding, { cause }),
    );

  context.progress('inserting');
  const shielded = await formats.forInsertion(file.bytes, former.bytes);
  const failure = await replaceInTime(word, shielded.length <= MAX_INSERT_BYTES ? shielded : file.bytes);
  const expectIt = async (): Promise<void> => {
    const sample = await formats.sampleOf(await formats.docxText(file.bytes));
    expectInsertions(context, [{ title, hash: binding.baseHash, sample, time: Date.now() }]);
  };
  const after = await readDocument(context, word).catch(async (cause: unknown) => {
    await expectIt();
    return failure?.timedOut
      ? failIntact(context, word, formerBinding, failure)
      : failDamaged(context, former, formerBinding, cause);
  });
  const losses = await formats.compareDocx(file.bytes, after.bytes);
  // An attempt can change settings without touching the content.
  const isAsBefore = failure
    ? (await formats.compareDocx(former.bytes, after.bytes)).length === 0 &&
      (former.facts.blank ? after.facts.blank : true)
    : losses.length > 0 && after.fingerprint === former.fingerprint;
  if (isAsBefore || (failure && losses.includes('text'))) await expectIt();
  if (isAsBefore) await failIntact(context, word, formerBinding, failure ?? {});
  if (failure && losses.includes('text')) await failDamaged(context, former, formerBinding, failure.cause);

  const found = { losses, fingerprint: after.fingerprint, inherited: after.facts.details };
  await saveBinding(context, word, inserted(binding, found));
  if (
    losses.length > 0 &&
    (await context.ask({ kind: 'insertionLosses', title, features: losses, choices: ['newWindow'] }))
  ) {
    await word.removeBinding(binding.oid);
    await openBound(context, fresh);
  } else {
    context.notify({ code: 'checkedOut', title });
  }
}

async function failIntact(
  context: EditingContext,
  word: WordHost,
  formerBinding: Binding | undefined,
  { cause, timedOut }: Failure,
): Promise<never> {
  if (formerBinding) await saveBinding(context, word, formerBinding);
  throw new EditingError(timedOut ? 'insertTimedOut' : 'insertFailed', { cause });
}

async function failDamaged(
  context: EditingContext,
  former: WordCopy,
  binding: Binding | undefined,
  cause: unknown,
): Promise<never> {
  if (former.facts.blank) throw new EditingError('insertFailed', { cause });
  const bytes = await asOwnCopy(context, former.bytes, binding);
  throw new EditingError('insertDamaged', { cause, offer: { name: 'document.docx', bytes } });
}
