import { NOISE } from '../noise';
import { blankEnding, trimBlankEnding } from '../package/blank-ending';
import { type DetailHashes, detailHashes } from '../views/details';
import { ENTRY_PARTS, entriesIn, PROPERTY_PARTS } from '../package/entries';
import { Graft } from './graft';
import { mendGridSpacing } from './grid-spacing';
import { differences, type Feature, takeInventory } from '../views/inventory';
import { Ledger, type Origin, topicOf } from './merge-decisions';
import { looseParts } from '../package/loose-parts';
import type { Topic, WordWarning } from './losses';
import type { Package } from '../package/package';
import { planStyles, restoreEntries } from './restore-entries';
import { planLists } from './restore-lists';
import { dropLooseParts, restoreCustomXml, restoreLooseParts, restoreOrphans, SIGNATURES } from './restore-parts';
import { restoreCommentThreads, restoreHeaders, restoreNotes } from './restore-stories';
import { saysTheSame } from './sameness';
import { isStrict, makeTransitional } from './strict';

export interface History extends Origin {
  /** What was found missing right after the insertion. */
  losses: Feature[];
  /** Whether the editor's copy is known to be as it was handed out. */
  untouched: boolean;
  /** The file is to be sent as it is, so what it lacks can only be named. */
  verbatim: boolean;
}

export interface Account {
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

function warning(code: Exclude<WordWarning['code'], 'partsLost'>, topics: (Topic | undefined)[]): WordWarning[] {
  const features = [...new Set(topics)].filter((topic) => topic !== undefined);
  return features.length > 0 ? [{ code, features }] : [];
}

/** Word's insertion may add an empty paragraph, and so may an export of the body. */
function trimAddedEnding(edited: Package, original: Package, { merged, inherited, complete }: Origin): void {
  const now = blankEnding(edited).length;
  const added =
    (merged ? Math.min(Number(inherited.blankEnding ?? 0), now) : complete ? 0 : now) - blankEnding(original).length;
  trimBlankEnding(edited, Math.min(added, 1));
}

/** Puts back into `edited` what the word processor dropped or replaced, and names what can't be put back. */
export function account(edited: Package, original: Package, history: History): Account {
  // What was inherited is known as it was written.
  const asExported = history.merged ? detailHashes(edited) : undefined;
  if (isStrict(edited) !== isStrict(original)) for (const docx of [edited, original]) makeTransitional(docx);
  const application = applicationOf(edited);
  const foreign = !/^$|Microsoft/.test(application) && !history.merged;
  const ledger = new Ledger(history, asExported ?? detailHashes(edited), detailHashes(original), foreign);
  const [myParts, theirParts] = [looseParts(edited), looseParts(original)];
  const graft = new Graft(edited, original);

  trimAddedEnding(edited, original, history);
  if (history.merged) mendGridSpacing(edited);
  dropLooseParts(graft, ledger, myParts);
  if (history.merged) edited.dropUnreachable();
  planStyles(graft);
  const restoreLists = planLists(graft, ledger);
  const headers: Feature[] = !history.complete && restoreHeaders(graft) ? ['headersAndFooters'] : [];
  const notes = restoreNotes(graft, ledger);
  const threads = restoreCommentThreads(graft);
  for (const part of ENTRY_PARTS) restoreEntries(graft, ledger, part);
  restoreLists();
  restoreCustomXml(graft, ledger);
  restoreLooseParts(graft, ledger, myParts, theirParts);
  restoreOrphans(graft, ledger);

  const missed = [...ledger.putBack].filter((key) => !NOISE.hasDetail(key));
  const isSigned = myParts.has(SIGNATURES) && history.chosen;
  const mended = !history.chosen || (!history.verbatim && !isSigned && missed.length > 0);
  const lost = [...ledger.lost, ...(mended ? [] : missed)];
  // Another program's rewriting can't be told from an edit, so it stays and is named.
  const rewritten = foreign ? [...ledger.editors].filter((key) => key in ledger.theirs && !NOISE.hasDetail(key)) : [];
  const names = [...lost, ...rewritten]
    .filter((key) => topicOf(key) === undefined)
    .flatMap((key) => theirParts.get(key)?.links.map(({ target }) => target) ?? key.replace(/^orphan:/, ''));
  const suspects = history.losses.length > 0 || headers.length > 0 || foreign;
  const differing = suspects ? differences(takeInventory(original), takeInventory(edited)) : [];
  const unread = [...headers, ...notes.unread];
  const unclear = history.untouched ? [] : [...ledger.unclear];
  const partsLost = [...new Set([...names, ...threads])];

  return {
    mended,
    sameAsOriginal: unread.length + unclear.length + ledger.lost.size === 0 && saysTheSame(edited, original, ledger),
    inherited: ledger.inheritedFromNowOn(),
    warnings: [
      ...warning(
        'insertionLosses',
        history.losses.filter((feature) => differing.includes(feature)),
      ),
      ...warning('wordLosses', [
        ...lost.map(topicOf),
        ...notes.lost,
        ...rewritten.map(topicOf),
        // Only Word is trusted to keep all that the editor left alone.
        ...differing.filter(
          (feature) => (foreign && (feature !== 'text' || lacksText(edited, original))) || headers.includes(feature),
        ),
        theirParts.has(SIGNATURES) && !isSigned ? 'signatures' : undefined,
      ]),
      ...(partsLost.length > 0 ? [{ code: 'partsLost' as const, names: partsLost }] : []),
      ...warning('editsUnread', unread),
      ...warning(
        'editsUnclear',
        unclear.map((key) => topicOf(key) ?? 'settings'),
      ),
    ],
  };
}
