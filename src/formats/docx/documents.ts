import { buildDocx } from './build';
import { wordAttribute } from './canonical';
import { type DetailHashes, detailHashes, restoreDetails } from './details';
import { fingerprint } from './fingerprint';
import { differences, type Feature, isBlank, takeInventory } from './inventory';
import { Package } from './package';
import { embedBinding, embeddedBinding, removeTraces } from './traces';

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

/** Reads the whole file, so a damaged or hostile one is refused here. */
export function inspectDocx(bytes: Uint8Array): DocxFacts {
  const docx = Package.open(bytes);
  const names = [...docx.parts.keys()];
  for (const name of names) if (name.endsWith('.xml')) docx.xml(name);
  const inventory = takeInventory(docx);
  const settings = docx.xml(docx.related(docx.main, 'settings')[0]);
  const enforced = /^(1|true|on)$/.test(wordAttribute(settings?.element('documentProtection'), 'enforcement') ?? '');
  return {
    fingerprint: fingerprint(docx),
    details: detailHashes(docx),
    blank: isBlank(inventory),
    needsOwnWindow:
      enforced ||
      settings?.element('writeProtection') !== undefined ||
      names.some((name) => /activeX|vbaProject/i.test(name)),
    comments: inventory.comments.length,
    trackedChanges: inventory.trackedChanges.length,
    binding: embeddedBinding(docx),
  };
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

/** The edited file without traces of the add-in, and with the details of the original that Word's merge dropped. */
export function withOriginalDetails(
  edited: Uint8Array,
  original: Uint8Array,
  inherited: DetailHashes,
  complete: boolean,
): Uint8Array {
  const docx = Package.open(edited);
  removeTraces(docx);
  restoreDetails(docx, Package.open(original), inherited, complete);
  return docx.toBytes();
}
