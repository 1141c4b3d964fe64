import { NOISE } from '../noise';
import { type DetailHashes, FIRST_DETAILS, LABEL } from '../views/details';
import type { LossCategory } from './losses';
import { COMMON_SWITCH, RESTRICTION, WORD_SWITCH } from '../package/settings';

/** How the edited file came about. */
export interface Origin {
  /** Whether the original was inserted into another document, whose details were then `inherited`. */
  wasInserted: boolean;
  inherited: DetailHashes;
  /** False for an export that may hold no more than the body. */
  isFullExport: boolean;
  /** Whether the editor saved the file and chose it. */
  fromFilePicker: boolean;
}

const CATEGORIES: [RegExp, LossCategory][] = [
  [LABEL, 'label'],
  [RESTRICTION, 'restriction'],
  [/^(core|app|custom):/, 'properties'],
  [/^(settings|font):/, 'settings'],
  [/^style:/, 'styles'],
  [/^lists$/, 'lists'],
  [/^xml:/, 'customXml'],
  [/^part:main:theme$/, 'theme'],
  [/^part:main:vbaProject$/, 'macros'],
];

/** Undefined for a part that we know only by its name. */
export function categoryOf(key: string): LossCategory | undefined {
  return CATEGORIES.find(([pattern]) => pattern.test(key))?.[1];
}

/** Decides for each detail whether the edited file's or the original's counts, and keeps what the editor must be told. */
export class MergeDecisions {
  readonly putBack = new Set<string>();
  /** Gone, and not known to be the editor's doing. */
  readonly lost = new Set<string>();
  /** Replaced by the original's, and not known to be the former document's. */
  readonly unclear = new Set<string>();
  readonly editors = new Set<string>();

  constructor(
    readonly origin: Origin,
    readonly mine: DetailHashes,
    readonly theirs: DetailHashes,
    /** Saved by another program than Word, which drops what it doesn't know. */
    readonly savedByOtherApp: boolean,
  ) {}

  notePutBack(key: string): void {
    this.putBack.add(key);
  }

  /** `removable` says that Word lets the editor delete this one. */
  takesOriginal(key: string, removable = false): boolean {
    if (this.mine[key] === this.theirs[key]) return false;
    const { wasInserted, isFullExport } = this.origin;
    const takes =
      !isFullExport && !/^(style|font):/.test(key)
        ? this.isUnread(key)
        : wasInserted
          ? this.isInherited(key)
          : this.wasDropped(key, removable);
    if (!takes) this.editors.add(key);
    else if (key in this.theirs) this.putBack.add(key);
    return takes;
  }

  inheritedFromNowOn(): DetailHashes {
    const { wasInserted, inherited } = this.origin;
    const keys = [...this.editors].filter((key) => wasInserted && !NOISE.hasDetail(key));
    return { ...inherited, ...Object.fromEntries(keys.map((key) => [LABEL.test(key) ? 'labels' : key, 'edited'])) };
  }

  /** Whether the export after the insertion would have shown this detail. One without core properties was not complete. */
  private isKnown(key: string): boolean {
    const { inherited, isFullExport } = this.origin;
    if (key in inherited) return true;
    if (inherited.version === undefined && !FIRST_DETAILS.test(key)) return false;
    return !isFullExport || Object.keys(inherited).some((other) => other.startsWith('core:'));
  }

  /** An export of the body has settings and parts of its own making, if any. */
  private isUnread(key: string): true {
    const isNews = key in this.mine && key in this.theirs && this.mine[key] !== this.origin.inherited[key];
    if (isNews && !NOISE.hasDetail(key)) this.unclear.add(key);
    return true;
  }

  private isInherited(key: string): boolean {
    const { inherited, isFullExport } = this.origin;
    const now = this.mine[key];
    // A label is spread over several details, and Word renews its dates.
    if (LABEL.test(key) && inherited.labels !== undefined && this.isKnown(key))
      return this.mine.labels === inherited.labels;
    if (now === undefined && (!isFullExport || RESTRICTION.test(key) || NOISE.hasDetail(key))) return true;
    if (key === 'part::thumbnail') return true;
    if (this.isKnown(key)) return now === inherited[key];
    if (!NOISE.hasDetail(key) && (now !== undefined || COMMON_SWITCH.test(key))) this.unclear.add(key);
    return true;
  }

  private wasDropped(key: string, removable: boolean): boolean {
    const { isFullExport, fromFilePicker } = this.origin;
    if (key in this.mine) return false;
    if (!isFullExport) return true;
    if (LABEL.test(key) && (this.mine.labels ? this.mine.labels !== this.theirs.labels : this.hasLabelPart()))
      return false;
    if (COMMON_SWITCH.test(key)) return false;
    const mayBeMeant =
      RESTRICTION.test(key) || LABEL.test(key) || categoryOf(key) === 'macros'
        ? fromFilePicker && (RESTRICTION.test(key) || !this.mine.labels || !LABEL.test(key))
        : !this.savedByOtherApp && (removable || WORD_SWITCH.test(key) || /^(custom|xml):/.test(key));
    if (mayBeMeant) this.lost.add(key);
    return !mayBeMeant;
  }

  /** Word notes there that the editor removed a label. */
  private hasLabelPart(): boolean {
    return 'part::classificationlabels' in this.mine;
  }
}
