import { NOISE } from '../noise';
import { blankEnding, trimBlankEnding } from '../package/blank-ending';
import { type DetailHashes, detailHashes } from '../views/details';
import { ENTRY_PARTS, entriesIn, PROPERTY_PARTS } from '../package/entries';
import { Graft } from './graft';
import { mendGridSpacing } from './grid-spacing';
import { differences, type Feature, takeInventory } from '../views/inventory';
import { MergeDecisions, type Origin, categoryOf } from './merge-decisions';
import { looseParts } from '../package/loose-parts';
import type { LossCategory, WordWarning } from './losses';
import type { Package } from '../package/package';
import { planStyles, restoreEntries } from './restore-entries';
import { planLists } from './restore-lists';
import { dropLooseParts, restoreCustomXml, restoreLooseParts, restoreOrphans, SIGNATURES } from './restore-parts';
import { restoreCommentThreads, restoreHeaders, restoreNotes } from './restore-stories';
import { saysTheSame } from './sameness';
import { isStrict, makeTransitional } from './strict';

export interface EditHistory extends Origin {
  /** What was found missing right after the insertion. */
  losses: Feature[];
  /** Whether the editor's copy is known to be as it was handed out. */
  untouched: boolean;
  /** The file is to be sent as it is, so what it lacks can only be named. */
  verbatim: boolean;
}

export interface Restored {
  /** Whether the package as it is now is to be sent, and not the file that it was opened from. */
  mended: boolean;
  sameAsOriginal: boolean;
  warnings: WordWarning[];
  /** What to keep once this is sent: a detail that the editor has changed stays theirs, even if they change it back. */
  inherited: DetailHashes;
}

function applicationOf(docx: Package): string {
  return PROPERTY_PARTS.flatMap((part) => entriesIn(docx, part).get('app:Application') ?? [])[0]?.text() ?? '';
}

/** Whether any paragraph is no longer there in one piece. */
function lacksText(edited: Package, original: Package): boolean {
  const [mine, theirs] = [takeInventory(edited).text, takeInventory(original).text];
  const [same, whole] = [new Set(mine), mine.join('')];
  return theirs.some((paragraph) => !same.has(paragraph) && !whole.includes(paragraph));
}

function warning(code: Exclude<WordWarning['code'], 'partsLost'>, topics: (LossCategory | undefined)[]): WordWarning[] {
  const features = [...new Set(topics)].filter((topic) => topic !== undefined);
  return features.length > 0 ? [{ code, features }] : [];
}

/** Word's insertion may add an empty paragraph, and so may an export of the body. */
function trimAddedEnding(edited: Package, original: Package, { wasInserted, inherited, isFullExport }: Origin): void {
  const now = blankEnding(edited).length;
  const added =
    (wasInserted ? Math.min(Number(inherited.blankEnding ?? 0), now) : isFullExport ? 0 : now) -
    blankEnding(original).length;
  trimBlankEnding(edited, Math.min(added, 1));
}

/** Puts back into `edited` what the word processor dropped or replaced, and names what can't be put back. */
export function restoreFromOriginal(edited: Package, original: Package, history: EditHistory): Restored {
  // What was inherited is known as it was written.
  const asExported = history.wasInserted ? detailHashes(edited) : undefined;
  if (isStrict(edited) !== isStrict(original)) for (const docx of [edited, original]) makeTransitional(docx);
  const application = applicationOf(edited);
  const savedByOtherApp = !/^$|Microsoft/.test(application) && !history.wasInserted;
  const decisions = new MergeDecisions(
    history,
    asExported ?? detailHashes(edited),
    detailHashes(original),
    savedByOtherApp,
  );
  const [myParts, theirParts] = [looseParts(edited), looseParts(original)];
  const graft = new Graft(edited, original);

  trimAddedEnding(edited, original, history);
  if (history.wasInserted) mendGridSpacing(edited);
  dropLooseParts(graft, decisions, myParts);
  if (history.wasInserted) edited.dropUnreachable();
  planStyles(graft);
  const restoreLists = planLists(graft, decisions);
  const headers: Feature[] = !history.isFullExport && restoreHeaders(graft) ? ['headersAndFooters'] : [];
  const notes = restoreNotes(graft, decisions);
  const threads = restoreCommentThreads(graft);
  for (const part of ENTRY_PARTS) restoreEntries(graft, decisions, part);
  restoreLists();
  restoreCustomXml(graft, decisions);
  restoreLooseParts(graft, decisions, myParts, theirParts);
  restoreOrphans(graft, decisions);

  const missed = [...decisions.putBack].filter((key) => !NOISE.hasDetail(key));
  const isSigned = myParts.has(SIGNATURES) && history.fromFilePicker;
  const mended = !history.fromFilePicker || (!history.verbatim && !isSigned && missed.length > 0);
  const lost = [...decisions.lost, ...(mended ? [] : missed)];
  // Another program's rewriting can't be told from an edit, so it stays and is named.
  const rewritten = savedByOtherApp
    ? [...decisions.editors].filter((key) => key in decisions.theirs && !NOISE.hasDetail(key))
    : [];
  const names = [...lost, ...rewritten]
    .filter((key) => categoryOf(key) === undefined)
    .flatMap((key) => theirParts.get(key)?.links.map(({ target }) => target) ?? key.replace(/^orphan:/, ''));
  const suspects = history.losses.length > 0 || headers.length > 0 || savedByOtherApp;
  const differing = suspects ? differences(takeInventory(original), takeInventory(edited)) : [];
  const unread = [...headers, ...notes.unread];
  const unclear = history.untouched ? [] : [...decisions.unclear];
  const partsLost = [...new Set([...names, ...threads])];

  return {
    mended,
    sameAsOriginal:
      unread.length + unclear.length + decisions.lost.size === 0 && saysTheSame(edited, original, decisions),
    inherited: decisions.inheritedFromNowOn(),
    warnings: [
      ...warning(
        'insertionLosses',
        history.losses.filter((feature) => differing.includes(feature)),
      ),
      ...warning('wordLosses', [
        ...lost.map(categoryOf),
        ...notes.lost,
        ...rewritten.map(categoryOf),
        // Only Word is trusted to keep all that the editor left alone.
        ...differing.filter(
          (feature) =>
            (savedByOtherApp && (feature !== 'text' || lacksText(edited, original))) || headers.includes(feature),
        ),
        theirParts.has(SIGNATURES) && !isSigned ? 'signatures' : undefined,
      ]),
      ...(partsLost.length > 0 ? [{ code: 'partsLost' as const, names: partsLost }] : []),
      ...warning('editsUnread', unread),
      ...warning(
        'editsUnclear',
        unclear.map((key) => categoryOf(key) ?? 'settings'),
      ),
    ],
  };
}
