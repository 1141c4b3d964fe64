import { byAge } from '../../../editing/entry/review';
import { type ObjectSummary, stampOf } from '../../../editing/entry/server';

const keyOf = (object: ObjectSummary): string => `${object.oid}|${stampOf(object)}`;

/** One pass through the review queue. It is kept in memory, so a new sign-in starts with the oldest again. */
export class Round {
  /** By version, so that an object which is submitted anew comes up again. */
  private skipped = new Set<string>();
  /** They have left the queue but still count, so that "2 of 15" follows "1 of 15". */
  private decided: ObjectSummary[] = [];
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly snapshot = (): unknown => this.skipped;

  isSkipped(object: ObjectSummary): boolean {
    return this.skipped.has(keyOf(object));
  }

  /** Counts from 1. Undefined for an object that is not in the queue. */
  placeOf({ oid }: ObjectSummary, queue: ObjectSummary[]): { position: number; total: number } | undefined {
    const current = queue.find((other) => other.oid === oid);
    if (!current) return undefined;
    const gone = this.decided.filter((object) => !queue.some((other) => keyOf(other) === keyOf(object)));
    const all = [...gone, ...queue].sort(byAge);
    return { position: all.indexOf(current) + 1, total: all.length };
  }

  /** Notes what became of an object, and gives the one that follows it. */
  leave(object: ObjectSummary, how: 'decided' | 'skipped', queue: ObjectSummary[]): ObjectSummary | undefined {
    const others = queue.filter(({ oid }) => oid !== object.oid);
    // Going back to a skipped object when nothing else is left starts the next pass.
    const startsAnew = [object, ...others].every((it) => this.isSkipped(it));
    this.skipped = new Set(startsAnew ? [] : this.skipped);
    if (how === 'skipped') this.skipped.add(keyOf(object));
    else this.decided.push(object);
    const open = others.filter((it) => !this.isSkipped(it));
    if (open.length === 0) this.decided = [];
    for (const listener of this.listeners) listener();
    return open.find((it) => byAge(it, object) > 0) ?? open[0];
  }
}
