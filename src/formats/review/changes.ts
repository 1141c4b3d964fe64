import { inspectDocx } from '../docx/documents';
import { hashOf } from '../hash';
import { groupBy } from '../prose/align';
import { announcements } from './announcements';
import type { Change } from './change';
import { compareStory } from './compare-story';
import type { Comparable, Detail, Outline, Story } from './outline';
import { outlineOf } from './read-outline';
import { differing } from './subtraction';

export type { Change };

/** The stories of both contents, side by side. One that a content lacks is empty there. */
export function pairStories(older: Outline, newer: Outline): [Story, Story][] {
  const byKey = ({ stories }: Outline): Map<string, Story> => new Map(stories.map((story) => [story.key, story]));
  const [before, after] = [byKey(older), byKey(newer)];
  return [...new Map([...after, ...before]).values()].map(({ key, part }) => {
    const empty = { key, part, passages: [], ending: [] };
    return [before.get(key) ?? empty, after.get(key) ?? empty];
  });
}

/** What a word processor supplies is noise where it only came, and nothing had its name. */
function unsupplied(before: Detail[], after: Detail[]): Detail[] {
  const found = differing(before, after);
  const onlyCame = found.length === after.length - before.length && !before.some(({ name }) => name);
  return onlyCame ? found.filter(({ isSupplied }) => !isSupplied) : found;
}

function howOf(before: Detail[], after: Detail[]): NonNullable<Change['how']> {
  const [had, has] = [before, after].map((details) => details.some(({ isOff }) => !isOff));
  // A byte order mark that came or went is a change of the encoding.
  if (had === has || (before[0] ?? after[0])?.kind === 'encoding') return 'changed';
  return has ? 'added' : 'removed';
}

function changesOfTheWhole(older: Outline, newer: Outline): Change[] {
  const byName = ({ details }: Outline): Map<string, Detail[]> =>
    groupBy(details, ({ kind, name = '' }) => kind + name);
  const [before, after] = [byName(older), byName(newer)];
  const found = [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [from, to] = [before.get(name) ?? [], after.get(name) ?? []];
    const how = howOf(from, to);
    return unsupplied(from, to).map((detail) => ({ ...detail, how }));
  });
  if (older.encoding && newer.encoding && older.encoding !== newer.encoding)
    found.push({ kind: 'encoding', key: '', name: newer.encoding, how: 'changed' });
  return [...groupBy(found, ({ how }) => how)].flatMap(([how, details]) =>
    announcements(details).map((change) => ({ ...change, how })),
  );
}

function identityOf({ format, bytes }: Comparable): string {
  return format === 'docx' && bytes.length > 0 ? inspectDocx(bytes).fingerprint : hashOf(bytes);
}

/** Everything in which two contents differ is shown, or else announced with its kind and place. */
export function allChanges(before: Comparable, after: Comparable): Change[] {
  const [older, newer] = [outlineOf(before), outlineOf(after)];
  const inText = pairStories(older, newer).flatMap(([from, to]) =>
    compareStory(from, to).map((change) => ({ ...change, part: to.part })),
  );
  // Beside nothing at all, it goes without saying that settings and markup are new too.
  const isFromNothing = before.bytes.length === 0 || after.bytes.length === 0;
  const changes = isFromNothing
    ? inText.filter(({ about }) => about !== 'unshown')
    : [...inText, ...changesOfTheWhole(older, newer)];
  return changes.length === 0 && identityOf(before) !== identityOf(after)
    ? announcements([{ kind: 'other', key: '' }])
    : changes;
}
