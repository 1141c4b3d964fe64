import type { EditingContext } from '../context';
import { documentBinding, readDocument, remember, type WordCopy } from '../document/editor-copy';
import { type FreshCopy, openBound } from '../document/fresh-copy';
import { keepCopy } from '../document/recovery';
import { EditingError } from '../editing-error';
import type { WordHost } from '../ports';
import type { Binding } from '../stored-formats';

/** Replaces the open document's content, then reads it back to see what really happened. */
export async function insert(context: EditingContext, word: WordHost, fresh: FreshCopy): Promise<void> {
  const { file, binding } = fresh;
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
    await word
      .removeBinding(formerBinding.oid)
      .catch((cause: unknown) => failIntact(context, word, formerBinding, cause));

  context.progress('inserting');
  const failure = await word.replace(file.bytes).then(
    () => undefined,
    (cause: unknown) => ({ cause }),
  );
  const inserted = await readDocument(context, word).catch((cause: unknown) =>
    failDamaged(context, former, formerBinding, cause),
  );
  const losses = await context.formats.compareDocx(file.bytes, inserted.bytes);
  if (losses.length > 0 && inserted.fingerprint === former.fingerprint)
    await failIntact(context, word, formerBinding, failure?.cause);
  if (failure && losses.includes('text')) await failDamaged(context, former, formerBinding, failure.cause);

  await remember(context, word, {
    ...binding,
    merged: true,
    losses,
    fingerprint: inserted.fingerprint,
    inherited: inserted.facts.details,
  });
  const { title } = binding;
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
  cause: unknown,
): Promise<never> {
  if (formerBinding) await remember(context, word, formerBinding);
  throw new EditingError('insertFailed', { cause });
}

async function failDamaged(
  context: EditingContext,
  former: WordCopy,
  binding: Binding | undefined,
  cause: unknown,
): Promise<never> {
  if (former.facts.blank) throw new EditingError('insertFailed', { cause });
  const bytes = await context.formats.withBinding(former.bytes, binding && JSON.stringify(binding));
  throw new EditingError('insertDamaged', { cause, offer: { name: 'document.docx', bytes } });
}
