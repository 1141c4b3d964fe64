import { NOISE } from '../noise';
import { COMMON_SWITCH, RESTRICTION } from '../package/settings';
import { type DetailHashes, FIRST_DETAILS, LABEL, THIRD_DETAILS } from '../views/details';
import { categoryOf } from './losses';
import { type Entry, type Outcome, outcomeFor } from './rules';

/** How the edited file came about. */
export interface Origin {
  /** Whether the original was inserted into another document, whose details were then `inherited`. */
  wasInserted: boolean;
  inherited: DetailHashes;
  /** False for an export that may hold no more than the body. */
  isFullExport: boolean;
  /** Whether the editor saved the file and chose it. */
  fromFilePicker: boolean;
  /** The editor wants back what the file lacks. */
  putsBack?: boolean;
}

const INSPECTED = 'settings:removePersonalInformation';
const PERSONAL =
  /^(entry:|xml:|custom:(?!MSIP_Label_)|core:(?!created|modified|revision|language)|app:(Company|Manager|HyperlinkBase|Template|TitlesOfParts|HeadingPairs)|settings:(docVars|attachedTemplate|mailMerge)|part:\w*:(people|thumbnail|glossaryDocument|webextensiontaskpanes)$)/;

/** Gathers the facts of each entry for the rules, and keeps what the editor must be told. */
export class MergeDecisions {
  private readonly outcomes = new Map<string, Outcome>();
  readonly isInspected: boolean;

  constructor(
    readonly origin: Origin,
    readonly mine: DetailHashes,
    readonly theirs: DetailHashes,
    readonly savedByOtherApp: boolean,
  ) {
    // A document that came with the Inspector's setting can't show whether it was inspected again.
    this.isInspected =
      INSPECTED in mine && !(origin.wasInserted && INSPECTED in theirs && INSPECTED in origin.inherited);
  }

  /** Whose entry is stored. `known` is what only the caller can tell of it. */
  decide(key: string, known: Partial<Entry> = {}): Outcome['store'] {
    if (this.mine[key] === this.theirs[key] && !known.inOriginal) return 'export';
    let outcome = this.outcomes.get(key) ?? outcomeFor({ ...this.factsOf(key), ...known });
    if (outcome.note === 'lacks' && !(key in this.theirs) && !known.inOriginal) outcome = { store: outcome.store };
    if (outcome.note === 'lacks' && this.origin.putsBack) outcome = { store: 'original' };
    this.outcomes.set(key, outcome);
    return outcome.store;
  }

  /** An edited container, into which the editor's entries are brought afterwards. */
  startFromOriginal(key: string): void {
    this.outcomes.set(key, { store: 'original', note: 'edit' });
  }

  noted(note: Outcome['note']): string[] {
    return [...this.outcomes].flatMap(([key, outcome]) => (outcome.note === note ? key : []));
  }

  get edits(): string[] {
    return [...this.noted('edit'), ...this.noted('former')].filter(
      (key) => !NOISE.hasDetail(key) && !this.isEmptyList(key),
    );
  }

  /** Word adds and drops an empty list of sources by itself. */
  private isEmptyList(key: string): boolean {
    const hasEntries = (hashes: DetailHashes): boolean =>
      Object.keys(hashes).some((other) => other.startsWith(`entry:${key}/`));
    return key.startsWith('xml:bibliography') && !hasEntries(this.mine) && !hasEntries(this.theirs);
  }

  /** Whether what the text alone refers to, or nothing does, may be put back unasked. */
  get mayMend(): boolean {
    const { wasInserted, isFullExport, fromFilePicker, putsBack = false } = this.origin;
    return putsBack || !isFullExport || (!fromFilePicker && !this.isInspected && (wasInserted || this.savedByOtherApp));
  }

  /** A detail that the editor has changed stays theirs, even if they change it back. */
  inheritedFromNowOn(): DetailHashes {
    const { wasInserted, inherited } = this.origin;
    const keys = wasInserted ? this.edits : [];
    return { ...inherited, ...Object.fromEntries(keys.map((key) => [LABEL.test(key) ? 'labels' : key, 'edited'])) };
  }

  /** Whether the export after the insertion would have shown this detail. One without core properties was not complete. */
  isKnown(key: string): boolean {
    const { inherited, isFullExport } = this.origin;
    if (key in inherited) return true;
    if (Number(inherited.version ?? 1) < (THIRD_DETAILS.test(key) ? 3 : FIRST_DETAILS.test(key) ? 1 : 2)) return false;
    return (
      !isFullExport || key.startsWith('page:') || Object.keys(inherited).some((other) => other.startsWith('core:'))
    );
  }

  private factsOf(key: string): Entry {
    const { mine, theirs, isInspected, savedByOtherApp } = this;
    const { wasInserted, inherited, isFullExport, fromFilePicker } = this.origin;
    const isMissing = !(key in mine);
    const isUnread = !isFullExport && (isMissing || !/^(style:|font:|page:)/.test(key));
    // A label is spread over several details, and Word renews its dates.
    const compared = LABEL.test(key) && inherited.labels !== undefined ? 'labels' : key;
    const isSame = mine[compared] === inherited[compared] || key === 'part::thumbnail';
    return {
      route: isUnread ? 'body' : wasInserted ? 'inserted' : fromFilePicker ? 'file' : 'window',
      sinceInsertion: !isUnread && !this.isKnown(key) ? 'unknown' : isSame ? 'same' : 'changed',
      isMissing,
      inOriginal: key in theirs,
      isFormers: inherited[key] !== theirs[key] && inherited[key] !== 'edited' && (key in inherited || key in theirs),
      kind: this.kindOf(key),
      isPersonal: PERSONAL.test(key),
      isInspected,
      savedByOtherApp,
      isRewritten: false,
    };
  }

  private kindOf(key: string): Entry['kind'] {
    const { mine, theirs, origin } = this;
    // Word notes a label that the editor removed in a part of its own.
    const isRelabelled = mine.labels ? mine.labels !== theirs.labels : 'part::classificationlabels' in mine;
    if (LABEL.test(key) && !origin.wasInserted) return isRelabelled ? 'switch' : mine.labels ? 'noise' : 'other';
    if (
      NOISE.hasDetail(key) ||
      this.isEmptyList(key) ||
      (!origin.wasInserted && !(key in mine) && NOISE.has('supplied', key))
    )
      return 'noise';
    if (RESTRICTION.test(key)) return 'restriction';
    if (COMMON_SWITCH.test(key)) return 'switch';
    return key.startsWith('part:') && !categoryOf(key) ? 'foreignPart' : 'other';
  }
}
