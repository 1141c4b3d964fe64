export const STATES = [
  'edited',
  'checked_out',
  'submitted',
  'rejected',
  'released',
  'pending_release',
  'deleted',
] as const;
export type State = (typeof STATES)[number];

const AT_REST = ['edited', 'rejected', 'released', 'pending_release'] as const;

/** The states in which each action is allowed, from the methods' own prerequisites. */
export const ALLOWED_STATES = {
  checkOut: AT_REST,
  checkIn: ['checked_out'],
  undoCheckOut: ['checked_out'],
  submit: ['edited', 'rejected'],
  directRelease: ['edited'],
  release: ['submitted'],
  reject: ['submitted', 'deleted'],
  destroy: ['deleted'],
  change: AT_REST,
  restoreVersion: AT_REST,
  copy: AT_REST,
  move: ['edited', 'released', 'pending_release'],
  delete: AT_REST,
} as const satisfies Record<string, readonly State[]>;

export type Action = keyof typeof ALLOWED_STATES;
export const ACTIONS = Object.keys(ALLOWED_STATES) as Action[];

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, '');
}

/** Reads a state's name in any spelling. The manual calls delayed release both `release_at` and `pending_release`. */
export function toState(name: string): State | undefined {
  const letters = lettersOf(name);
  return letters === 'releaseat' ? 'pending_release' : STATES.find((state) => lettersOf(state) === letters);
}

const LONGEST_FIRST = ACTIONS.toSorted((a, b) => b.length - a.length);

/** Reads an action's name loosely, since the manual gives none: `checkOut`, `CHECK_OUT` and `action.checkout` are one. */
export function toAction(name: string): Action | undefined {
  const letters = lettersOf(name).replace(/action$/, '');
  return LONGEST_FIRST.find((action) => letters.endsWith(lettersOf(action)));
}

export function isSameUser(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.trim().toLowerCase() === b?.trim().toLowerCase();
}

/** Those that a server lists if it lists any; the others, such as copy, may not count as staging actions there. */
const STAGING: readonly Action[] = [
  'checkOut',
  'checkIn',
  'undoCheckOut',
  'submit',
  'directRelease',
  'release',
  'reject',
  'destroy',
];

/** What the user can do now. Where the server's list is unknown or unreadable, the state decides and the server may refuse. */
export function possibleActions(
  state: State | undefined,
  heldByOther: boolean,
  listed: readonly string[] | null | undefined,
): Action[] {
  const recognised = (listed ?? []).flatMap((name) => toAction(name) ?? []);
  // An administrator may be allowed to undo it.
  if (heldByOther) return recognised.filter((action) => action === 'undoCheckOut');
  if (!state) return recognised;
  const byState = ACTIONS.filter((action) => (ALLOWED_STATES[action] as readonly State[]).includes(state));
  // Any string that we can't read may stand for any action.
  if (!listed || recognised.length < listed.length) return byState;
  // The manual doesn't count it among the staging methods. Whoever may reject a deletion may confirm it.
  if (recognised.includes('reject')) recognised.push('destroy');
  return byState.filter(
    (action) => recognised.includes(action) || (!STAGING.includes(action) && recognised.includes('checkOut')),
  );
}
