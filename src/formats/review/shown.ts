import { commonSubsequence, gapsBetween } from '../prose/align';
import type { Change, Stretch } from './change';
import { type Edit, inStep, isVisible, PARAGRAPH_END, type Slice } from './edits';
import { type Passage, PICTURE, type ShownPicture, textOf } from './outline';
import { runsOf, type Segment } from './pairing';
import { placeOf, replacement, stretchOf, tidy } from './stretches';

const missingFrom = <T>(list: readonly T[], other: readonly T[]): T[] => list.filter((item) => !other.includes(item));

/** The slices of both sides that hold the same text. Among several paragraphs, an end may have met any other end. */
export function matchesIn({ before, after }: Segment, edits: Edit[]): [Slice, Slice][] {
  const isOneToOne = before.length === 1 && after.length === 1;
  return edits
    .flatMap((edit) => (edit.kind === 'same' ? inStep(edit) : []))
    .filter((pair): pair is [Slice, Slice] => Boolean(pair[0] && pair[1]))
    .filter(([{ piece }]) => isOneToOne || piece !== PARAGRAPH_END);
}

function wordChanges({ before, after }: Segment, edits: Edit[]): Change[] {
  const changed = edits.flatMap((edit) => (edit.kind === 'changed' ? [...edit.before, ...edit.after] : []));
  const text = changed.map((slice) => slice.text).join('');
  if (text === '' || (text.includes(PICTURE) && text.replaceAll(PICTURE, '').trim() === '')) return [];
  const labelled = new Set<Passage>(
    matchesIn({ before, after }, edits).flatMap((pair) => pair.map((it) => it.passage)),
  );
  const side = (slices: Slice[], change: Stretch['change'], passages: Passage[]): Stretch[] =>
    slices.filter(isVisible).flatMap((slice) => {
      const label = !labelled.has(slice.passage) && change !== 'same' && slice.passage.label;
      labelled.add(slice.passage);
      return [...(label ? [{ text: `${label} `, change }] : []), stretchOf(slice, change, passages)];
    });
  const stretches = tidy(
    edits.flatMap((edit) =>
      edit.kind === 'changed'
        ? [...side(edit.before, 'removed', before), ...side(edit.after, 'added', after)]
        : side(edit.after, 'same', after),
    ),
  );
  const emptyCell: Stretch = { text: '¶', change: after.length > 0 ? 'added' : 'removed' };
  return [{ stretches: stretches.length > 0 ? stretches : [emptyCell], reformatted: false }];
}

function emphasisChanges({ after }: Segment, edits: Edit[]): Change[] {
  const marked = ([old, now]: [Slice | undefined, Slice | undefined]): Stretch[] => {
    if (!old || !now) return [];
    const gained = missingFrom(now.piece.emphasis, old.piece.emphasis);
    const lost = missingFrom(old.piece.emphasis, now.piece.emphasis);
    return [
      { ...stretchOf(now, 'same', after), ...(gained.length > 0 && { gained }), ...(lost.length > 0 && { lost }) },
    ];
  };
  const stretches = edits.flatMap((edit) =>
    edit.kind === 'same' ? inStep(edit).flatMap(marked) : edit.after.map((slice) => stretchOf(slice, 'same', after)),
  );
  return stretches.some(({ gained, lost }) => gained ?? lost)
    ? [{ stretches: tidy(stretches), reformatted: true }]
    : [];
}

/** What went and what came, side by side. */
function exchanges<T>(before: T[], after: T[], keyOf: (item: T) => string): [T | undefined, T | undefined][] {
  return gapsBetween(before, after, commonSubsequence(before.map(keyOf), after.map(keyOf))).flatMap(
    ({ removed, added }) =>
      (removed.length > added.length ? removed : added).map((_, at): [T | undefined, T | undefined] => [
        removed[at],
        added[at],
      ]),
  );
}

const textIn = (slices: Slice[]): string =>
  slices
    .map(({ text, piece }) => (piece.picture ? (piece.picture.alt ?? '') || '▣' : text))
    .join('')
    .trim();

function linkChanges(segment: Segment, edits: Edit[]): Change[] {
  const linksIn = (slices: Slice[]): { text: string; address?: string }[] =>
    runsOf(slices.filter(isVisible), (a, b) => a.piece.link === b.piece.link)
      .map((run) => ({ text: textIn(run), address: run[0].piece.link }))
      .filter(({ address }) => address !== undefined);
  const [older, newer] = [edits.flatMap(({ before }) => before), edits.flatMap(({ after }) => after)];
  const found = exchanges(linksIn(older), linksIn(newer), ({ address = '' }) => address).map(([old, now]) => ({
    text: (now ?? old)?.text ?? '',
    from: old?.address,
    to: now?.address,
  }));
  // With the same addresses in the same order, a link may still have moved to other words.
  const isTold = (address: string | undefined): boolean =>
    address === undefined || found.some(({ from, to }) => from === address || to === address);
  const relinked = runsOf(matchesIn(segment, edits), (a, b) => a.every((it, at) => it.piece.link === b[at]?.piece.link))
    .map((run) => ({ text: textIn(run.map(([, now]) => now)), from: run[0][0].piece.link, to: run[0][1].piece.link }))
    .filter(({ from, to }) => from !== to && !(isTold(from) && isTold(to)));
  return [...found, ...relinked].map(({ text, from, to }) => ({
    about: 'link',
    stretches: replacement(text && `${text}: `, from, to),
    reformatted: false,
  }));
}

function pictureChanges(edits: Edit[]): Change[] {
  const label = (picture?: ShownPicture): string => [picture?.address, picture?.alt].filter(Boolean).join(', ');
  const picturesIn = (slices: Slice[]): ShownPicture[] => slices.flatMap(({ piece }) => piece.picture ?? []);
  return edits
    .flatMap(({ before, after }) =>
      exchanges(picturesIn(before), picturesIn(after), (it) => `${it.identity} ${label(it)}`),
    )
    .map(([old, now]) => ({
      about: 'picture',
      stretches: replacement('', label(old), label(now)),
      reformatted: false,
      pictures: [old?.bytes, now?.bytes],
    }));
}

function shapeChanges(segment: Segment, edits: Edit[]): Change[] {
  const pairs = runsOf(matchesIn(segment, edits), (a, b) => a.every((it, at) => it.passage === b[at]?.passage));
  return pairs.flatMap(([[{ passage: old }, { passage: now }]]): Change[] => {
    const text = textOf(now).trim() ? placeOf(now) : '¶';
    const style: Change = {
      about: 'style',
      stretches: replacement(`${text}: `, old.style, now.style),
      reformatted: true,
    };
    const label: Change = {
      about: 'numbering',
      stretches: replacement('', old.label, now.label, ` ${text}`),
      reformatted: true,
    };
    return [...(old.style === now.style ? [] : [style]), ...(old.label === now.label ? [] : [label])];
  });
}

/** All that can be shown of a segment's differences. */
export function shownChanges(segment: Segment, edits: Edit[]): Change[] {
  return [
    ...wordChanges(segment, edits),
    ...emphasisChanges(segment, edits),
    ...shapeChanges(segment, edits),
    ...linkChanges(segment, edits),
    ...pictureChanges(edits),
  ];
}
