export interface Comparable {
  format: 'docx' | 'page' | 'text';
  bytes: Uint8Array;
}

/** Where text stands in a Word file, other than in its body. */
export type Part = 'header' | 'footer' | 'note' | 'comment' | 'textBox';

export interface ShownPicture {
  /** A page's picture has an address, and a Word file's has bytes. */
  address?: string;
  bytes?: Uint8Array;
  /** Equal for the same picture. */
  identity: string;
  /** Undefined if there is none at all. An empty one marks decoration. */
  alt: string | undefined;
}

/** A paragraph, as a reviewer cares about it. */
export interface Passage {
  part?: Part;
  text: string;
  /** Equal for the same formatting. */
  form: string;
  heading?: number;
  links: { text: string; address: string }[];
  pictures: ShownPicture[];
}

export interface Outline {
  passages: Passage[];
  /** What a link can lead to, as `#name`. */
  anchors: () => string[];
  /** All else that matters, in no order. It can be compared, but not shown. */
  rest: () => string[];
}

/** Joins neighbours with the same key, so that it doesn't matter where runs end. */
export function joined(pieces: [key: string, text: string][]): [key: string, text: string][] {
  const runs: [string, string][] = [];
  for (const [key, text] of pieces) {
    const last = runs.at(-1);
    if (last?.[0] === key) last[1] += text;
    else runs.push([key, text]);
  }
  return runs;
}

export function linksAmong(pieces: [address: string, text: string][]): Passage['links'] {
  return joined(pieces).flatMap(([address, text]) => (address ? [{ text: text.trim(), address }] : []));
}
