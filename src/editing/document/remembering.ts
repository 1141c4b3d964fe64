import type { EditingContext } from '../context';
import type { DocumentHost, WordHost } from '../ports';
import type { Binding, UnconfirmedInsertion } from '../stored-formats';
import { parseBinding } from './binding';
import { type EditorCopy, readDocument } from './editor-copy';
import { noteOpenDocument } from './last-place';
import { doubted, expecting, latestInsertions } from './transitions';
import { retire } from './download-history';

/** Each binding that the open document gets from now on carries these along. */
export function expectInsertions({ state }: EditingContext, insertions: UnconfirmedInsertion[] = []): void {
  state.unconfirmedInsertions = latestInsertions([...state.unconfirmedInsertions, ...insertions]);
}

/** A binding that can't be saved still holds while the pane is open, so that is no reason to fail. */
export async function saveBinding(context: EditingContext, host: DocumentHost, binding: Binding): Promise<Binding> {
  const whole = expecting(binding, host === context.word ? context.state.unconfirmedInsertions : []);
  await host.writeBinding(whole).catch(() => context.notify({ code: 'bindingNotSaved', title: binding.title }));
  if (host === context.word) await noteOpenDocument(context, whole);
  return whole;
}

/** Ends the open document's binding, and the one that is embedded in it. */
export function unbind(context: EditingContext, word: WordHost, binding: Binding): Promise<void> {
  expectInsertions(context, binding.strays);
  retire(context, binding);
  return word.removeBinding(binding.oid);
}

async function bearsOut({ files, formats }: EditingContext, mine: EditorCopy, inFile: Binding): Promise<boolean> {
  const { id, sample = [] } = inFile;
  if (files.readDownloadHistory().retired.includes(id)) return false;
  return (await formats.foundIn(await formats.docxText(mine.bytes), sample)).length >= sample.length / 2;
}

/** The open document's binding. A file that was opened in a new window has only its embedded binding, which outlives its content. */
export async function documentBinding(context: EditingContext, known?: EditorCopy): Promise<Binding | undefined> {
  const { word } = context;
  const stored = await word?.readBinding('');
  // The document may have been saved under a name since.
  if (stored?.checkedOut) await noteOpenDocument(context, stored);
  if (!word || stored !== undefined) return stored ?? undefined;
  const mine = known ?? (await readDocument(context, word));
  const inFile = parseBinding(mine.facts?.binding);
  if (!inFile) return undefined;
  return saveBinding(context, word, (await bearsOut(context, mine, inFile)) ? inFile : doubted(inFile));
}
