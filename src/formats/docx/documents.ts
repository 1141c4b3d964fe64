import { FormatError } from '../format-error';
import { memoizeByBytes } from '../memoize';
import { type Restored, restoreFromOriginal, type EditHistory } from './restore/restore';
import { buildDocx } from './package/build';
import { wordAttribute } from './package/canonical';
import { type DetailHashes, detailHashes } from './views/details';
import { fingerprint } from './views/fingerprint';
import { differences, type Feature, isBlank, takeInventory } from './views/inventory';
import { Package } from './package/package';
import { embedBinding, embeddedBinding, removeTraces } from './package/traces';

export interface DocxFacts {
  fingerprint: string;
  details: DetailHashes;
  blank: boolean;
  /** Protection, ActiveX and macros don't survive insertion. */
  needsOwnWindow: boolean;
  comments: number;
  trackedChanges: number;
  binding: string | undefined;
}

export function blankDocx(): Uint8Array {
  return buildDocx('');
}

function readAll(docx: Package): void {
  for (const name of docx.parts.keys()) if (name.endsWith('.xml')) docx.xml(name);
}

/** Reads the whole file, so a damaged or hostile one is refused here. */
export const inspectDocx: (bytes: Uint8Array) => DocxFacts = memoizeByBytes(8 * 1024 * 1024, inspect);

function inspect(bytes: Uint8Array): DocxFacts {
  const docx = Package.open(bytes);
  const names = [...docx.parts.keys()];
  readAll(docx);
  const inventory = takeInventory(docx);
  const settings = docx.xml(docx.related(docx.main, 'settings')[0]);
  const enforced = /^(1|true|on)$/.test(wordAttribute(settings?.element('documentProtection'), 'enforcement') ?? '');
  const facts = {
    fingerprint: fingerprint(docx),
    blank: isBlank(inventory),
    needsOwnWindow:
      enforced ||
      settings?.element('writeProtection') !== undefined ||
      names.some((name) => /activeX|vbaProject/i.test(name)),
    comments: inventory.comments.length,
    trackedChanges: inventory.trackedChanges.length,
    binding: embeddedBinding(docx),
  };
  removeTraces(docx);
  return { ...facts, details: detailHashes(docx) };
}

export function compareDocx(original: Uint8Array, copy: Uint8Array): Feature[] {
  return differences(takeInventory(Package.open(original)), takeInventory(Package.open(copy)));
}

/** The file with this binding in place of any other trace of the add-in. Without either, the same bytes. */
export function withBinding(bytes: Uint8Array, binding: string | undefined): Uint8Array {
  const docx = Package.open(bytes);
  if (!removeTraces(docx) && binding === undefined) return bytes;
  if (binding !== undefined) embedBinding(docx, binding);
  return docx.toBytes();
}

export interface PreparedDocx extends Omit<Restored, 'mended'> {
  content: Uint8Array;
}

/** Undefined for content that is no sound .docx. */
function openSound(bytes: Uint8Array): Package | undefined {
  try {
    const docx = Package.open(bytes);
    readAll(docx);
    return docx;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** An `EditHistory` under the names that callers of `prepareDocx` were given. */
export interface History extends Omit<EditHistory, 'wasInserted' | 'fromFilePicker' | 'isFullExport'> {
  merged: boolean;
  chosen: boolean;
  complete: boolean;
}

/** The edited file as it is to be stored: without traces of the add-in, and with all of the original accounted for. */
export function prepareDocx(edited: Uint8Array, original: Uint8Array | undefined, given: History): PreparedDocx {
  const history = { ...given, wasInserted: given.merged, fromFilePicker: given.chosen, isFullExport: given.complete };
  const docx = Package.open(edited);
  const unmarked = removeTraces(docx) && history.fromFilePicker ? docx.toBytes() : edited;
  const theirs = original && openSound(original);
  if (!theirs)
    return {
      content: history.fromFilePicker ? unmarked : docx.toBytes(),
      sameAsOriginal: false,
      warnings: [],
      inherited: history.inherited,
    };
  removeTraces(theirs);
  const { mended, ...result } = restoreFromOriginal(docx, theirs, history);
  return { ...result, content: mended ? docx.toBytes() : unmarked };
}

/** The edited file without traces of the add-in, and with the details of the original that Word's merge dropped. */
export function withOriginalDetails(
  edited: Uint8Array,
  original: Uint8Array,
  inherited: DetailHashes,
  complete: boolean,
): Uint8Array {
  const history = { merged: true, inherited, complete, chosen: false, losses: [], untouched: false, verbatim: false };
  return prepareDocx(edited, original, history).content;
}
