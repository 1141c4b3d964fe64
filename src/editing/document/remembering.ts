import type { EditingContext } from '../context';
import type { DocumentHost, WordHost } from '../ports';
import type { Binding, UnconfirmedInsertion } from '../stored-formats';
import { parseBinding } from './binding';
import { type EditorCopy, readDocument } from './editor-copy';
import { retire } from './download-history';

const MAX_STRAYS = 10;

/** Kept beside the binding, since a document without one can have them too. */
const straysByWindow = new WeakMap<DocumentHost, UnconfirmedInsertion[]>();

function withStrays(host: DocumentHost, strays: UnconfirmedInsertion[] = []): UnconfirmedInsertion[] {
  const all = [...(straysByWindow.get(host) ?? []), ...strays];
  return [...new Map(all.map((stray) => [stray.hash, stray])).values()].slice(-MAX_STRAYS);
}

/** Each binding that this document gets from now on carries these along. */
export function expectStrays(word: WordHost, strays: UnconfirmedInsertion[]): void {
  straysByWindow.set(word, withStrays(word, strays));
}

/** A binding that can't be saved still holds while the pane is open, so that is no reason to fail. */
export async function saveBinding(context: EditingContext, host: DocumentHost, binding: Binding): Promise<Binding> {
  const strays = withStrays(host, binding.strays);
  const whole = strays.length > 0 ? { ...binding, strays } : binding;
  await host.writeBinding(whole).catch(() => context.notify({ code: 'bindingNotSaved', title: binding.title }));
  return whole;
}

/** Ends the open document's binding, and that of the mark inside it. */
export function unbind(context: EditingContext, word: WordHost, binding: Binding): Promise<void> {
  expectStrays(word, binding.strays ?? []);
  retire(context, binding);
  return word.removeBinding(binding.oid);
}

async function bearsOut({ files, formats }: EditingContext, mine: EditorCopy, embedded: Binding): Promise<boolean> {
  const { id, sample = [] } = embedded;
  if (files.readDownloadHistory().retired.includes(id)) return false;
  return (await formats.foundIn(await formats.docxText(mine.bytes), sample)).length >= sample.length / 2;
}

/** The open document's binding. A file that was opened in a new window has only its mark, which outlives its content. */
export async function documentBinding(context: EditingContext, known?: EditorCopy): Promise<Binding | undefined> {
  const { word } = context;
  const stored = await word?.readBinding('');
  if (!word || stored !== undefined) return stored ?? undefined;
  const mine = known ?? (await readDocument(context, word));
  const embedded = parseBinding(mine.facts?.binding);
  if (!embedded) return undefined;
  return saveBinding(
    context,
    word,
    (await bearsOut(context, mine, embedded)) ? embedded : { ...embedded, doubtful: true },
  );
}
