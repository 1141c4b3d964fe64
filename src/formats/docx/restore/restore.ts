import { blankEnding, trimBlankEnding } from '../package/blank-ending';
import { ENTRY_PARTS, entriesIn, PROPERTY_PARTS } from '../package/entries';
import { type LooseParts, looseParts } from '../package/loose-parts';
import type { Package } from '../package/package';
import { isHeaderReference, sectionsOf } from '../package/sections';
import { type DetailHashes, detailHashes } from '../views/details';
import { differences, type Feature, takeInventory } from '../views/inventory';
import { Graft } from './graft';
import { mendGridSpacing } from './grid-spacing';
import { categoryOf, type LossCategory, type WordWarning } from './losses';
import { MergeDecisions, type Origin } from './merge-decisions';
import { judgeStyles } from './styles-in-use';
import { planContainers } from './restore-containers';
import { planStyles, restoreEntries } from './restore-entries';
import { restoreLinkSpellings } from './restore-links';
import { planLists } from './restore-lists';
import { lacksPageSetup, restorePageSetup } from './restore-page';
import {
  decidePeople,
  dropLooseParts,
  restoreCustomXml,
  restoreLooseParts,
  restoreOrphans,
  SIGNATURES,
} from './restore-parts';
import { lacksHeaders, restoreCommentThreads, restoreHeaders, restoreNotes } from './restore-stories';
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
  /** What was put back without a baseline to go by, which the editor is told. */
  putBack?: LossCategory[];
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

function named(
  code: 'insertionLosses' | 'wordLosses' | 'editsUnread' | 'editsUnclear',
  categories: (LossCategory | false | undefined)[],
): WordWarning[] {
  const features = [...new Set(categories)].filter((category) => category !== undefined && category !== false);
  return features.length > 0 ? [{ code, features }] : [];
}

/** The parts among these details that have no better name than their own. */
function namedParts(code: 'partsLost' | 'formerData', keys: string[], parts: Map<string, LooseParts>): WordWarning[] {
  const names = keys
    .filter((key) => !categoryOf(key))
    .flatMap((key) => parts.get(key)?.links.map(({ target }) => target) ?? key.replace(/^orphan:/, ''));
  return names.length > 0 ? [{ code, names: [...new Set(names)] }] : [];
}

/** Word's insertion may add an empty paragraph after the one that shields the last, and so may an export of the body. */
function trimAddedEnding(edited: Package, original: Package, { wasInserted, inherited, isFullExport }: Origin): void {
  const now = blankEnding(edited).length;
  const added =
    (wasInserted
      ? Math.min(Number(inherited['page:blankEnding'] ?? inherited.blankEnding ?? 0), now)
      : isFullExport
        ? 0
        : now) - blankEnding(original).length;
  trimBlankEnding(edited, Math.min(added, wasInserted ? 2 : 1));
}

/** Headers that the editor has left as the insertion made them give way to the original's, if each has its section. */
function hasInsertedHeaders({ edited, original }: Graft, { origin, mine, theirs }: MergeDecisions): boolean {
  const [, ...later] = sectionsOf(original);
  const fits =
    later.length + 1 === sectionsOf(edited).length ||
    !later.some((section) => section.elements().some(isHeaderReference));
  return origin.wasInserted && fits && mine.headers === origin.inherited.headers && mine.headers !== theirs.headers;
}

/** Merges the original into `edited` by the rules, and names what is lost or taken along. */
export function restoreFromOriginal(edited: Package, original: Package, history: EditHistory): Restored {
  const { wasInserted, isFullExport, fromFilePicker } = history;
  // What was inherited is known as it was written.
  const asExported = wasInserted ? detailHashes(edited) : undefined;
  if (isStrict(edited) !== isStrict(original)) for (const docx of [edited, original]) makeTransitional(docx);
  const savedByOtherApp = !/^$|Microsoft/.test(applicationOf(edited)) && !wasInserted;
  const [myParts, theirParts] = [looseParts(edited), looseParts(original)];
  const isSigned = myParts.has(SIGNATURES) && fromFilePicker;
  const mayChange = !fromFilePicker || (!history.verbatim && !isSigned);
  const origin = { ...history, putsBack: history.putsBack && mayChange };
  const decisions = new MergeDecisions(
    origin,
    asExported ?? detailHashes(edited),
    detailHashes(original),
    savedByOtherApp,
  );
  const graft = new Graft(edited, original);
  const styles = judgeStyles(graft, decisions);

  const restoreContainers = planContainers(graft, decisions);
  decidePeople(graft, decisions);
  trimAddedEnding(edited, original, history);
  if (wasInserted) mendGridSpacing(edited);
  dropLooseParts(graft, decisions, myParts);
  if (wasInserted) edited.dropUnreachable();
  planStyles(graft);
  const restoreLists = planLists(graft, decisions);
  if (wasInserted) restorePageSetup(graft, decisions);
  const headersUnread = !isFullExport && lacksHeaders(edited) && restoreHeaders(graft);
  if (isFullExport && hasInsertedHeaders(graft, decisions)) restoreHeaders(graft);
  const notes = restoreNotes(graft, decisions);
  const threads = restoreCommentThreads(graft, decisions);
  for (const part of ENTRY_PARTS) restoreEntries(graft, decisions, part, styles.knownOf);
  restoreLists();
  restoreCustomXml(graft, decisions);
  const partlyGone = restoreLooseParts(graft, decisions, myParts, theirParts);
  restoreContainers();
  restoreOrphans(graft, decisions);
  if (wasInserted) restoreLinkSpellings(edited, original);

  const lacking = decisions.noted('lacks');
  // Another program's rewriting can't be told from an edit, so it stays and is named.
  const rewritten = decisions.edits.filter(
    (key) => savedByOtherApp && key in decisions.theirs && !key.startsWith('style:'),
  );
  const lost = [...lacking, ...partlyGone, ...rewritten];
  const suspects = history.losses.length > 0 || headersUnread || savedByOtherApp;
  const differing = suspects ? differences(takeInventory(original), takeInventory(edited)) : [];
  const isPageMeasured = wasInserted
    ? decisions.isKnown('page:sections') && history.inherited['page:sections'] === decisions.theirs['page:sections']
    : !savedByOtherApp;
  const unread = [headersUnread && ('headersAndFooters' as const), ...notes.unread].filter(Boolean);
  const unclear = history.untouched ? [] : decisions.noted('unclear');
  const losses = [
    ...named('wordLosses', [
      ...lost.map(categoryOf),
      ...notes.lost,
      styles.areLost && 'styles',
      !isPageMeasured && lacksPageSetup(edited, original) && 'pageSetup',
      // Only Word is trusted to keep all that the editor left alone.
      ...differing.filter((feature) =>
        savedByOtherApp
          ? feature !== 'text' || lacksText(edited, original)
          : unread.includes(feature) && feature === 'headersAndFooters',
      ),
      theirParts.has(SIGNATURES) && !isSigned && 'signatures',
    ]),
    ...namedParts('partsLost', [...lost, ...threads], theirParts),
  ];
  const offer = lacking.length > 0 && mayChange ? { canPutBack: true as const } : {};
  return {
    mended: !fromFilePicker || origin.putsBack === true,
    sameAsOriginal:
      unread.length + unclear.length + lacking.length + partlyGone.length === 0 &&
      saysTheSame(edited, original, decisions),
    inherited: decisions.inheritedFromNowOn(),
    putBack: [...new Set(decisions.noted('putBack').map((key) => categoryOf(key) ?? 'settings'))],
    warnings: [
      ...named(
        'insertionLosses',
        history.losses.filter((feature) => differing.includes(feature)),
      ),
      ...losses.map((loss) => ({ ...loss, ...offer })),
      ...namedParts('formerData', decisions.noted('former'), myParts),
      ...named('editsUnread', unread),
      ...named(
        'editsUnclear',
        unclear.map((key) => categoryOf(key) ?? 'settings'),
      ),
    ],
  };
}
