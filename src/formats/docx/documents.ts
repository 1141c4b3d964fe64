import { FormatError } from '../format-error';
import { memoizeByBytes } from '../memoize';
import { type Restored, restoreFromOriginal, type EditHistory } from './restore/restore';
import { categoryOf, type LossCategory } from './restore/losses';
import { SIGNATURES } from './restore/restore-parts';
import { shieldLastParagraph } from './package/blank-ending';
import { buildDocx } from './package/build';
import { wordAttribute } from './package/canonical';
import { type DetailHashes, detailHashes } from './views/details';
import { fingerprints } from './views/fingerprint';
import { differences, type Feature, isBlank, takeInventory } from './views/inventory';
import { looseParts } from './package/loose-parts';
import { Package } from './package/package';
import { embedBinding, embeddedBinding, panesIn, removeTraces } from './package/traces';

export interface DocxFacts {
  fingerprint: string;
  /** As earlier releases made it, for their bindings. It differs for a file with a list of sources. */
  releasedFingerprint?: string;
  details: DetailHashes;
  /** What would stay in this document if another were inserted into it. */
  leftovers?: LossCategory[];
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

/** Data that someone put there. Each document has styles, settings and an author, and in many tenants a label. */
const LEFTOVER = /^(entry:|custom:(?!MSIP_Label_|$)|settings:(mailMerge|documentProtection|writeProtection)$)/;

function inspect(bytes: Uint8Array): DocxFacts {
  const docx = Package.open(bytes);
  const names = [...docx.parts.keys()];
  readAll(docx);
  const inventory = takeInventory(docx);
  const settings = docx.xml(docx.related(docx.main, 'settings')[0]);
  const enforced = /^(1|true|on)$/.test(wordAttribute(settings?.element('documentProtection'), 'enforcement') ?? '');
  const facts = {
    ...fingerprints(docx),
    blank: isBlank(inventory),
    needsOwnWindow:
      enforced ||
      settings?.element('writeProtection') !== undefined ||
      names.some((name) => /activeX|vbaProject/i.test(name)),
    comments: inventory.comments.length,
    trackedChanges: inventory.trackedChanges.length,
    binding: embeddedBinding(docx),
  };
  removeTraces(docx, []);
  const details = detailHashes(docx);
  const data = Object.keys(details).filter((key) => LEFTOVER.test(key));
  return { ...facts, details, leftovers: [...new Set(data.flatMap((key) => categoryOf(key) ?? []))] };
}

export function compareDocx(original: Uint8Array, copy: Uint8Array): Feature[] {
  return differences(takeInventory(Package.open(original)), takeInventory(Package.open(copy)));
}

/** The file as Word is to get it, for inserting it into the document `open`. */
export function forInsertion(bytes: Uint8Array, open: Uint8Array): Uint8Array {
  const docx = Package.open(bytes);
  return shieldLastParagraph(docx, Package.open(open)) ? docx.toBytes() : bytes;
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
  const docx = Package.open(edited);
  // A document that was saved after an insertion still holds the former one's data, so it can't be sent as it is.
  const fromFilePicker = given.chosen && (!given.merged || given.verbatim || looseParts(docx).has(SIGNATURES));
  const wasInserted = given.merged && !fromFilePicker;
  const history = { ...given, wasInserted, fromFilePicker, isFullExport: given.complete };
  const theirs = original && openSound(original);
  const otherPanes = history.fromFilePicker ? undefined : theirs ? panesIn(theirs) : [];
  const unmarked = removeTraces(docx, otherPanes) && history.fromFilePicker ? docx.toBytes() : edited;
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
