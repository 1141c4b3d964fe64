/** What is known of one entry in which the editor's file differs from the original. */
export interface Entry {
  /** `body` is an export that may hold no more than the text. `window` and `file` have no baseline. */
  route: 'inserted' | 'window' | 'file' | 'body';
  /** The export against the baseline, which Word gave back right after the insertion. */
  sinceInsertion: 'same' | 'changed' | 'unknown';
  isMissing: boolean;
  inOriginal: boolean;
  /** The baseline had it, and not as the original has. */
  isFormers: boolean;
  /**
   * Nobody misses `noise`. Only the editor turns a `switch` off. Of a `foreignPart` we know nothing but its name.
   * `stale` is what would no longer fit the text.
   */
  kind: 'noise' | 'restriction' | 'switch' | 'foreignPart' | 'stale' | 'other';
  /** It may tell of people or their work, and the Document Inspector removes such things. */
  isPersonal: boolean;
  isInspected: boolean;
  savedByOtherApp: boolean;
  /** The other program has only rewritten it, or has no means to edit it. */
  isRewritten: boolean;
}

export interface Outcome {
  store: 'export' | 'original' | 'neither';
  /** `lacks` can be put back on request. `edit` is the editor's doing, and nothing is said. */
  note?: 'edit' | 'lacks' | 'unclear' | 'former' | 'putBack';
}

type Rule = [when: Partial<Entry>, store: Outcome['store'], note?: Outcome['note']];

/** The three-way merge. The first rule that fits counts. */
// prettier-ignore
const RULES: Rule[] = [
  // Such an export has settings and parts of its own making, if any.
  [{ route: 'body', kind: 'noise' }, 'original'],
  [{ route: 'body', sinceInsertion: 'changed', isMissing: false, inOriginal: true }, 'original', 'unclear'],
  [{ route: 'body' }, 'original'],

  // The Inspector could not reach what was never inserted.
  [{ route: 'inserted', isInspected: true, isPersonal: true, kind: 'noise', sinceInsertion: 'changed' }, 'export'],
  [{ route: 'inserted', isInspected: true, isPersonal: true, kind: 'noise' }, 'neither'],
  [{ route: 'inserted', isInspected: true, isPersonal: true, sinceInsertion: 'same' }, 'neither', 'lacks'],
  [{ route: 'inserted', isInspected: true, isPersonal: true, sinceInsertion: 'unknown' }, 'neither', 'lacks'],
  [{ route: 'inserted', kind: 'stale', sinceInsertion: 'changed' }, 'export'],
  [{ route: 'inserted', kind: 'stale' }, 'neither'],
  [{ route: 'inserted', kind: 'noise', isMissing: true }, 'original'],
  [{ route: 'inserted', kind: 'restriction', isMissing: true }, 'original'],
  // What another add-in has changed can't be taken apart.
  [{ route: 'inserted', sinceInsertion: 'changed', kind: 'foreignPart', isMissing: false, isFormers: true, inOriginal: true }, 'original', 'unclear'],
  [{ route: 'inserted', sinceInsertion: 'changed', kind: 'foreignPart', isMissing: false, isFormers: true }, 'export', 'former'],
  [{ route: 'inserted', sinceInsertion: 'changed' }, 'export', 'edit'],
  // Earlier releases kept less of the baseline.
  [{ route: 'inserted', sinceInsertion: 'unknown', kind: 'noise' }, 'original'],
  [{ route: 'inserted', sinceInsertion: 'unknown', kind: 'switch' }, 'original', 'unclear'],
  [{ route: 'inserted', sinceInsertion: 'unknown', isMissing: false }, 'original', 'unclear'],
  [{ route: 'inserted' }, 'original'],

  [{ route: 'window', savedByOtherApp: true, isRewritten: true }, 'original'],
  [{ isMissing: false }, 'export', 'edit'],
  [{ kind: 'switch' }, 'export', 'edit'],
  [{ kind: 'stale' }, 'export'],
  [{ route: 'window', savedByOtherApp: true, kind: 'noise', isInspected: false }, 'original'],
  [{ kind: 'noise' }, 'export'],
  // Word's export is documented to drop the restriction. Another program drops what it doesn't know.
  [{ route: 'window', kind: 'restriction' }, 'original', 'putBack'],
  [{ route: 'window', savedByOtherApp: true, isPersonal: false }, 'original', 'putBack'],
];

export function outcomeFor(entry: Entry): Outcome {
  const fits = ([when]: Rule): boolean =>
    Object.entries(when).every(([fact, value]) => entry[fact as keyof Entry] === value);
  const [, store, note] = RULES.find(fits) ?? [{}, 'export', 'lacks'];
  return { store, note };
}
