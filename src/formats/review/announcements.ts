import { groupBy } from '../prose/align';
import type { Change } from './change';
import { type Detail, type Passage, type Story, textOf } from './outline';
import { runsOf, type Segment } from './pairing';
import { beginningOf, placeOf } from './stretches';
import type { Leftover } from './subtraction';

/** The paragraph with text that says where a paragraph is, or where the story ends. */
export type Locate = (passage: Passage | undefined) => Passage | undefined;

export const hasText = ({ pieces }: Passage): boolean => pieces.some(({ text }) => text.trim());

/** An older paragraph is known by what it became, and one without text by the last one that has some. */
export function locator(segments: Segment[], newer: Story): Locate {
  let found: Map<Passage | undefined, Passage | undefined> | undefined;
  function locateAll(): NonNullable<typeof found> {
    const all: typeof found = new Map([[undefined, newer.passages.findLast(hasText)]]);
    let last: Passage | undefined;
    for (const { before, after } of segments) {
      const successor = (before.length === 1 ? after : []).find(hasText);
      for (const passage of before) all.set(passage, successor ?? (hasText(passage) ? passage : last));
      for (const passage of after) all.set(passage, (last = hasText(passage) ? passage : last));
    }
    return all;
  }
  return (passage) => (found ??= locateAll()).get(passage);
}

/** One for each kind. */
export function announcements(details: Detail[]): Change[] {
  return [...groupBy(details, ({ kind }) => kind)].map(([kind, ofKind]) => ({
    about: 'unshown',
    stretches: [],
    reformatted: false,
    kind,
    names: [...new Set(ofKind.flatMap(({ name }) => name ?? []))],
    places: [],
  }));
}

/** Empty if they are the whole paragraph, which its place says already. */
function wordsOf(leftovers: Leftover[], passage: Passage): string {
  const spans = new Map(leftovers.flatMap(({ words }) => (words ? [[words.start, words.text] as const] : [])));
  const words = runsOf([...spans], ([start, text], [next]) => next === start + text.length)
    .map((run) =>
      run
        .map(([, text]) => text)
        .join('')
        .trim(),
    )
    .filter(Boolean);
  const letters = (text: string): string => text.replace(/\s/g, '');
  return letters(words.join('')) === letters(textOf(passage)) ? '' : beginningOf(words.join(' … '));
}

/** One for each place and kind. */
export function placedAnnouncements(leftovers: Leftover[], locate: Locate): Change[] {
  const byPlace = groupBy(leftovers, ({ detail, passage }) => (detail.isInHead ? 'head' : locate(passage)));
  return [...byPlace].flatMap(([place, here]) =>
    announcements(here.map(({ detail }) => detail)).map((change) => {
      if (place === 'head') return { ...change, isInHead: true };
      const ofKind = here.filter(({ detail }) => detail.kind === change.kind);
      return place ? { ...change, places: [placeOf(place)], words: [wordsOf(ofKind, place)] } : change;
    }),
  );
}

/** Adds an announcement's place to the one before it, if both tell the same thing. */
export function joinAnnouncements(last: Change, next: Change): boolean {
  const thing = ({ kind, names, isInHead }: Change): string => [kind, isInHead, names].join();
  if (!last.kind || thing(last) !== thing(next)) return false;
  const [place, words = ''] = [next.places?.[0], next.words?.[0]];
  if (place && (last.places?.at(-1) !== place || (words && last.words?.at(-1) !== words))) {
    last.places?.push(place);
    (last.words ??= []).push(words);
  }
  delete last.cell;
  return true;
}
