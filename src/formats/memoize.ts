import { sameBytes } from '../xml/bytes';

type Argument = Uint8Array | string | number | undefined;

interface Entry {
  args: Argument[];
  size: number;
  result: unknown;
}

const MOST_ENTRIES = 64;
let memory: Map<unknown, Entry[]> | undefined;

/** Starts with an empty memory. Only for a caller who changes neither arguments nor results afterwards, as a worker's. */
export function rememberReadings(): void {
  memory = new Map();
}

export function forgetReadings(): void {
  memory = undefined;
}

function isSame(a: Argument, b: Argument): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object' && sameBytes(a, b));
}

/** While readings are remembered, equal arguments are read once. `room` is for the bytes among them; the oldest go first. */
export function memoizeByBytes<A extends Argument[], R>(room: number, read: (...args: A) => R): (...args: A) => R {
  return (...args) => {
    if (!memory) return read(...args);
    const earlier = memory.get(read) ?? [];
    const known = earlier.find(
      (entry) => entry.args.length === args.length && entry.args.every((value, at) => isSame(value, args[at])),
    );
    const size = args.reduce<number>((sum, value) => sum + (typeof value === 'object' ? value.length : 0), 0);
    let used = size;
    // Before reading, so that the old and the new don't add up.
    const kept = earlier.filter((entry, at) => entry !== known && at < MOST_ENTRIES && (used += entry.size) <= room);
    earlier.length = 0;
    memory.set(read, kept);
    const entry = known ?? { args, size, result: read(...args) };
    if (size <= room) kept.unshift(entry);
    return entry.result as R;
  };
}
