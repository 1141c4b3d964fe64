import { fitsSuffix, kindOf, normalSuffix } from '../../formats/file-kind';
import { FormatError } from '../../formats/format-error';
import type { TextChange } from '../../formats/likeness';
import type { ObjectType } from '../../wcm';
import type { EditingContext } from '../context';
import type { BoundCopy } from '../document/bound-copy';
import type { Facts } from '../messages';
import { formatOfType, typeForNew } from '../server/content-format';
import type { ServerCopy } from '../server/server-copy';
import type { ContentFormat, UnconfirmedInsertion } from '../stored-formats';
import type { PreparedContent } from './prepared-content';

/** A sign that this content may not be meant for this object. Each is asked about once. */
export type Doubt =
  | ({ kind: 'otherCheckOut'; oid: string } & Facts['otherCheckOut'])
  | { kind: 'oldWordType'; type: ObjectType }
  | ({ kind: 'otherKind' } & Facts['otherKind'])
  | ({ kind: 'otherContent' } & Facts['otherContent']);

interface Texts {
  mine: string;
  theirs: string;
  change: TextChange;
}

const MIN_WORDS = 30;
const ALMOST_NONE = 0.1;
const START_LENGTH = 200;

async function textOf(
  { formats }: EditingContext,
  format: ContentFormat,
  bytes: Uint8Array | undefined,
): Promise<string> {
  try {
    if (!bytes?.length) return '';
    return await (format === 'page' || format === 'text'
      ? formats.textOfContent({ format, bytes })
      : formats.docxText(bytes));
  } catch (error) {
    // Content that is damaged has no text to keep.
    if (error instanceof FormatError) return '';
    throw error;
  }
}

async function readTexts(
  context: EditingContext,
  bound: BoundCopy,
  server: ServerCopy,
  content: Uint8Array,
): Promise<Texts> {
  const format =
    bound.binding && bound.binding.format !== 'file' ? bound.binding.format : formatOfType(server.object.type);
  const hasText = bound.mine.facts !== undefined || format === 'page' || format === 'text';
  const [mine = '', theirs = ''] = hasText
    ? await Promise.all([content, server.bytes].map((bytes) => textOf(context, format, bytes)))
    : [];
  return { mine, theirs, change: await context.formats.changeOfText(theirs, mine) };
}

async function mayHaveArrived(
  { formats }: EditingContext,
  { sample }: UnconfirmedInsertion,
  texts: Texts,
): Promise<boolean> {
  const [inMine, inTheirs] = await Promise.all([
    formats.foundIn(texts.mine, sample),
    formats.foundIn(texts.theirs, sample),
  ]);
  const telling = sample.filter((pair) => !inTheirs.includes(pair));
  // Nothing in its text tells it from the server's.
  if (telling.length === 0) return true;
  return telling.filter((pair) => inMine.includes(pair)).length >= telling.length / 2;
}

function startOf(text: string): string {
  const words = Array.from(
    text
      .trim()
      .slice(0, 10 * START_LENGTH)
      .replace(/\s*\n\s*/g, ' · '),
  );
  return words.slice(0, START_LENGTH).join('') + (words.length > START_LENGTH ? '…' : '');
}

async function doubtContent(
  context: EditingContext,
  { binding, mine }: BoundCopy,
  server: ServerCopy,
  texts: Texts,
): Promise<Doubt | undefined> {
  const starts = { kind: 'otherContent', mine: startOf(texts.mine), theirs: startOf(texts.theirs) } as const;
  for (const stray of binding?.strays ?? [])
    if (stray.hash !== server.hash && (await mayHaveArrived(context, stray, texts)))
      return { ...starts, reason: 'lateInsertion', other: stray.title };
  if (binding?.doubtful) return { ...starts, reason: 'oldMark' };
  const { kept, wordsBefore, wordsAfter } = texts.change;
  // In Word, one keystroke can empty a document. A page's source is cut down on purpose.
  const words = Math.max(mine.facts ? wordsBefore : 0, wordsAfter);
  return words >= MIN_WORDS && kept < ALMOST_NONE ? { ...starts, reason: 'rewritten' } : undefined;
}

async function doubtKind(
  { formats, types }: EditingContext,
  server: ServerCopy,
  content: Uint8Array,
): Promise<Doubt | undefined> {
  const ofType = server.object.type.defaultSuffix;
  const to = await formats.suffixOf(content);
  if (!to) return undefined;
  const isOld =
    to === 'docx' && normalSuffix(ofType ?? '') === 'doc' && kindOf(server.bytes ?? new Uint8Array()) !== 'zip';
  const type = isOld ? typeForNew(types, 'docx') : undefined;
  if (type) return { kind: 'oldWordType', type };
  const from = normalSuffix((server.bytes?.length ? ((await formats.suffixOf(server.bytes)) ?? ofType) : ofType) ?? to);
  const isKnown = server.bytes?.length !== undefined || fitsSuffix(kindOf(content), from) !== undefined;
  return isKnown && from !== to ? { kind: 'otherKind', from, to } : undefined;
}

/** Holds the prepared content against the server's, whatever the binding says. */
export async function examine(
  context: EditingContext,
  bound: BoundCopy,
  server: ServerCopy,
  { content, sameAsServer }: PreparedContent,
): Promise<{ doubts: Doubt[]; change?: TextChange }> {
  const otherKind = await doubtKind(context, server, content);
  if (sameAsServer) return { doubts: otherKind ? [otherKind] : [] };
  const { fitsBetter } = bound;
  const texts = await readTexts(context, bound, server, content);
  const doubts: (Doubt | undefined)[] = [
    fitsBetter && {
      kind: 'otherCheckOut',
      oid: fitsBetter.oid,
      other: fitsBetter.title,
      fileName: bound.fileName ?? '',
    },
    otherKind,
    await doubtContent(context, bound, server, texts),
  ];
  return { doubts: doubts.filter((doubt) => doubt !== undefined), change: texts.change };
}
