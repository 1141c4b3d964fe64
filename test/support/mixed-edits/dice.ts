function mix(seed, value) {
  let hash = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) + Math.imul(value + 1, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 15), 0x846ca68b);
  return (hash ^ (hash >>> 16)) >>> 0;
}

const NEAR = 4;

/** Seeded chance. `focus` is the id of the paragraph around which edits gather, so that they meet. */
export class Dice {
  throws = 0;
  seed: number;
  focus: number;

  constructor(seed, stream = 0, focus = -Infinity) {
    this.seed = mix(seed, stream);
    this.focus = focus;
  }

  next = () => mix(this.seed, this.throws++);
  between = (low, high) => low + (this.next() % (high - low + 1));
  chance = (share) => this.next() / 2 ** 32 < share;
  oneOf = (list) => list[this.next() % list.length];

  /** Chooses by id, not by position, so the choice stands when shrinking drops an earlier edit. */
  choose(candidates) {
    const [salt, gathers] = [this.next(), this.chance(0.5)];
    const near = gathers ? candidates.filter(({ id }) => Math.abs(id - this.focus) <= NEAR) : [];
    const score = ({ id }) => mix(salt, Math.round(id * 4096));
    return (near.length > 0 ? near : candidates).reduce(
      (best, one) => (best && score(best) <= score(one) ? best : one),
      undefined,
    );
  }

  idNear = (id) => Math.floor(id) + this.between(1, 4095) / 4096;

  /** Words that no page has. */
  words(low = 1, high = 3) {
    const syllable = () => this.oneOf(['zu', 'qua', 'xo', 'wy', 'kä', 'vlo', 'ßi', 'jö', 'pfu']);
    return Array.from({ length: this.between(low, high) }, () => `Q${syllable()}${syllable()}${syllable()}`).join(' ');
  }
}
