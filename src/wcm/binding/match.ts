import type { Field } from '../../soap/schema';

export type MatchBasis = 'setting' | 'name' | 'similar name' | 'type' | 'order';

/** Where one of our fields is on a server, and how that was found. */
export interface Match {
  wire?: Field;
  basis?: MatchBasis;
  /** The server's fields that could equally be meant. */
  rivals?: string[];
}

/** How well a server's type can hold one of ours: exactly, after conversion, only if the name says so, or not at all. */
export type Fit = 'exact' | 'convertible' | 'doubtful' | 'none';

export interface MatchRules {
  fit: (ours: Field, theirs: Field) => Fit;
  /** The server's name for a field, as the administrator gave it. */
  setting?: (name: string) => string | undefined;
  /** The manual gives these names, so a field with another name is another field. */
  namesAreKnown?: boolean;
}

/** The manual's own misspellings, which a server may or may not share. */
const SPELLINGS: Record<string, string> = { subsitute: 'substitute', dplwaitinf: 'dplwaitinfo' };

/** Words that a server may have in its name for a field. */
const SYNONYMS: Record<string, string> = {
  date: 'time timestamp when created',
  user: 'author who principal login by',
  action: 'event operation type kind',
  remark: 'comment message text note description',
  version: 'revision',
  micro: 'patch build',
  left: '1 first',
  right: '2 second',
  level: 'id number value',
  url: 'href target address',
  objectId: 'oid',
  versionString: 'version',
};

export function plainName(name: string): string {
  const letters = name.toLowerCase().replace(/[^a-z\d]/g, '');
  return SPELLINGS[letters] ?? letters;
}

function isSimilar(ours: string, theirs: string): boolean {
  const words = (theirs.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
  return (
    plainName(theirs).includes(plainName(ours)) ||
    (SYNONYMS[ours] ?? '').split(' ').some((word) => words.includes(word))
  );
}

/** Pairs our fields with a server's: by setting, by name, by a similar name, by type, and last by order. */
export function matchFields(ours: Field[], theirs: Field[], rules: MatchRules): Map<string, Match> {
  const matcher = new Matcher(ours, theirs, rules);
  matcher.bySetting();
  matcher.byName();
  if (!rules.namesAreKnown) {
    matcher.bySimilarName();
    matcher.byType('exact');
    matcher.byType('convertible');
  }
  return new Map(ours.map(({ name }) => [name, matcher.matches.get(name) ?? {}]));
}

class Matcher {
  readonly matches = new Map<string, Match>();

  constructor(
    private readonly ours: Field[],
    private free: Field[],
    private readonly rules: MatchRules,
  ) {}

  private open(): Field[] {
    return this.ours.filter(({ name }) => !this.matches.has(name));
  }

  private settle(field: Field, wire: Field | undefined, basis: MatchBasis | undefined, candidates: Field[] = []): void {
    const rivals =
      candidates.length > 1 || (!wire && candidates.length > 0) ? candidates.map(({ name }) => name) : undefined;
    this.matches.set(field.name, { wire, basis, rivals });
    this.free = this.free.filter((other) => other !== wire);
  }

  bySetting(): void {
    for (const field of this.ours) {
      const name = this.rules.setting?.(field.name);
      if (name !== undefined)
        this.settle(
          field,
          this.free.find((wire) => wire.name === name),
          'setting',
        );
    }
  }

  byName(): void {
    for (const field of this.open()) {
      const wire =
        this.free.find(({ name }) => name === field.name) ??
        this.free.find(({ name }) => plainName(name) === plainName(field.name));
      if (wire && (this.rules.namesAreKnown || this.rules.fit(field, wire) !== 'none'))
        this.settle(field, wire, 'name');
    }
  }

  /** The field with the fewest candidates goes first, which leaves the others fewer to choose from. */
  bySimilarName(): void {
    for (;;) {
      const [next] = this.open()
        .map((field) => ({ field, candidates: this.similarTo(field) }))
        .filter(({ candidates }) => candidates.length > 0)
        .sort((a, b) => a.candidates.length - b.candidates.length);
      if (!next) return;
      this.settle(next.field, next.candidates[0], 'similar name', next.candidates);
    }
  }

  private similarTo(field: Field): Field[] {
    const similar = this.free.filter(
      (wire) => isSimilar(field.name, wire.name) && this.rules.fit(field, wire) !== 'none',
    );
    const exact = similar.filter((wire) => this.rules.fit(field, wire) === 'exact');
    return exact.length > 0 ? exact : similar;
  }

  byType(wanted: Fit): void {
    const fits = (field: Field, wire: Field): boolean => this.rules.fit(field, wire) === wanted;
    for (const field of this.open()) {
      const candidates = this.free.filter((wire) => fits(field, wire));
      if (this.matches.has(field.name) || candidates.length === 0) continue;
      const claimants = this.open().filter((other) =>
        candidates.some((wire) => fits(other, wire) || this.rules.fit(other, wire) === 'convertible'),
      );
      const group =
        claimants.length === candidates.length
          ? claimants
          : claimants.filter((other) => candidates.some((wire) => fits(other, wire)));
      // With more fields on one side than on the other, even their order says nothing.
      const even = group.length === candidates.length;
      group.forEach((member, index) =>
        this.settle(
          member,
          even ? candidates[index] : undefined,
          even ? (group.length > 1 ? 'order' : 'type') : undefined,
          candidates,
        ),
      );
    }
  }
}
