import { inspectDocx } from '../docx/documents';
import { hashOf } from '../hash';
import { commonSubsequence, gapsBetween } from '../prose/align';
import { compareWords, type Difference, type Stretch } from '../prose/compare';
import type { Comparable, Part, Passage, ShownPicture } from './outline';
import { outlineOf } from './read-outline';

/** A difference of any kind. Without `about`, it is one of words or of formatting. */
export interface Change extends Difference {
  about?: 'link' | 'picture' | 'unshown';
  part?: Part;
  /** For a Word file's picture: the one that went, and the one that came. */
  pictures?: [Uint8Array | undefined, Uint8Array | undefined];
}

const UNSHOWN: Change = { about: 'unshown', stretches: [], reformatted: false };

function replacement(lead: string, removed = '', added = ''): Stretch[] {
  const stretches: Stretch[] = [
    { text: lead && `${lead}: `, change: 'same' },
    { text: removed, change: 'removed' },
    { text: added, change: 'added' },
  ];
  return stretches.filter(({ text }) => text !== '');
}

/** What went and what came, side by side. */
function exchanges<T>(before: T[], after: T[], keyOf: (item: T) => string): [T | undefined, T | undefined][] {
  return gapsBetween(before, after, commonSubsequence(before.map(keyOf), after.map(keyOf))).flatMap(
    ({ removed, added }) =>
      Array.from({ length: Math.max(removed.length, added.length) }, (_, at): [T | undefined, T | undefined] => [
        removed[at],
        added[at],
      ]),
  );
}

function attachedChanges(before: Passage[], after: Passage[]): Change[] {
  const all = <K extends 'links' | 'pictures'>(passages: Passage[], key: K): Passage[K][number][] =>
    passages.flatMap((passage): Passage[K][number][] => passage[key]);
  const label = (picture?: ShownPicture): string => [picture?.address, picture?.alt].filter(Boolean).join(', ');
  const links = exchanges(all(before, 'links'), all(after, 'links'), ({ address }) => address);
  const pictures = exchanges(all(before, 'pictures'), all(after, 'pictures'), (it) => `${it.identity} ${label(it)}`);
  return [
    ...links.map(([old, now]): Change => ({
      about: 'link',
      stretches: replacement((now ?? old)?.text ?? '', old?.address, now?.address),
      reformatted: false,
    })),
    ...pictures.map(([old, now]): Change => ({
      about: 'picture',
      stretches: replacement('', label(old), label(now)),
      reformatted: false,
      pictures: [old?.bytes, now?.bytes],
    })),
  ];
}

function changesIn(older: Passage[], newer: Passage[]): Change[] {
  const texts = (passages: Passage[]): string[] => passages.map(({ text }) => text);
  return gapsBetween(older, newer, commonSubsequence(texts(older), texts(newer))).flatMap(
    ({ removed, added, pair }) => {
      const words = compareWords(texts(removed).join('\n'), texts(added).join('\n'));
      const relinked = pair ? attachedChanges([pair[0]], [pair[1]]) : [];
      // A link brings its own look along.
      const reformatted = pair && pair[0].form !== pair[1].form && pair[0].links.length === pair[1].links.length;
      return [
        ...(words.length > 0 ? [{ stretches: words, reformatted: false }] : []),
        ...attachedChanges(removed, added),
        ...relinked,
        ...(reformatted ? [{ stretches: compareWords(pair[0].text, pair[1].text), reformatted }] : []),
      ];
    },
  );
}

function identityOf({ format, bytes }: Comparable): string {
  return format === 'docx' && bytes.length > 0 ? inspectDocx(bytes).fingerprint : hashOf(bytes);
}

/** Everything in which two contents differ. What can't be shown is one change that says so. */
export function allChanges(before: Comparable, after: Comparable): Change[] {
  const [older, newer] = [outlineOf(before), outlineOf(after)];
  const parts = new Set([undefined, ...[...older.passages, ...newer.passages].map(({ part }) => part)]);
  const changes = [...parts].flatMap((part) => {
    const within = (passages: Passage[]): Passage[] => passages.filter((passage) => passage.part === part);
    return changesIn(within(older.passages), within(newer.passages)).map((change) => ({ ...change, part }));
  });
  const listed = (rest: string[]): string => [...new Set(rest)].sort().join('\n');
  const hasMore =
    changes.length === 0
      ? identityOf(before) !== identityOf(after)
      : before.bytes.length > 0 && listed(older.rest()) !== listed(newer.rest());
  return hasMore ? [...changes, UNSHOWN] : changes;
}
