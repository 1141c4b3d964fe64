import type { Detail, Outline, Part, Story as OutlineStory } from '../../review/outline';
import { isOrdinaryNote, WordDocument } from '../model/document';
import type { Story } from '../model/nodes';
import { NOISE } from '../noise';
import { wordAttribute } from '../package/canonical';
import { Package } from '../package/package';
import { removeTraces } from '../package/traces';
import { ContentKeys } from './outline/content-keys';
import { StoryWriter } from './outline/story-writer';
import { WholeDetails } from './outline/whole-details';

const NOTES = ['footnote', 'endnote', 'comment'] as const;

/** Each by its use, such as the second header for first pages, because Word renames their parts. */
function headersAndFooters(document: WordDocument): [key: string, story: Story][] {
  const uses = document.sections
    .flatMap((section) => section.headersAndFooters)
    .flatMap(({ type, story, isInherited }) => (story && !isInherited ? { type, story } : []));
  const unused = document.headersAndFooters.filter((story) => !uses.some((use) => use.story === story));
  const counts = new Map<string, number>();
  return [...uses, ...unused.map((story) => ({ type: 'unused', story }))].map(({ type, story }) => {
    const use = `${story.kind} ${type}`;
    counts.set(use, (counts.get(use) ?? 0) + 1);
    return [`${use} ${counts.get(use) ?? 0}`, story];
  });
}

function storiesOf(document: WordDocument, keys: ContentKeys): OutlineStory[] {
  /** The notes and text boxes, in the order in which the text leads to them. */
  const met = new Set<Story>();
  const writers = new Map<string, { part: Part | undefined; writer: StoryWriter }>();
  function write(key: string, story: Story, remark?: string): void {
    const { kind } = story;
    const part = kind === 'body' ? undefined : kind === 'footnote' || kind === 'endnote' ? 'note' : kind;
    const writer = writers.get(key)?.writer ?? new StoryWriter(document, keys, (other) => met.add(other));
    writers.set(key, { part, writer });
    writer.add(story, remark);
  }

  write('body', document.body);
  for (const [key, story] of headersAndFooters(document)) write(key, story);
  const written = new Set<Story>();
  function writeMet(): void {
    for (const story of met) {
      met.delete(story);
      if (!written.has(story)) write(story.kind, story);
      written.add(story);
    }
  }
  writeMet();
  for (const note of NOTES.flatMap((kind) => document.notes(kind))) {
    if (written.has(note) || !isOrdinaryNote(note.element)) continue;
    written.add(note);
    write(note.kind, note, ' unused');
    writeMet();
  }
  return [...writers].map(([key, { part, writer }]) => ({ key, part, ...writer.finish() }));
}

/** The lines between the text and its notes. Word adds them with the first note or header, and they hold no text then. */
function separatorsOf(document: WordDocument, keys: ContentKeys): Detail[] {
  return NOTES.flatMap((kind) => document.notes(kind))
    .filter(({ element }) => !isOrdinaryNote(element))
    .map(({ kind, element, part }) => ({
      kind: 'layout',
      name: `${kind} ${wordAttribute(element, 'type') ?? ''}`,
      key: keys.of(element, part),
      isSupplied:
        NOISE.has('supplied', 'noteSeparator') &&
        element.descendants('r').every((run) => run.elements().every(({ name }) => /^rPr$|separator$/i.test(name))),
    }));
}

export function docxOutline(bytes: Uint8Array): Outline {
  const docx = Package.open(bytes);
  removeTraces(docx);
  const document = new WordDocument(docx);
  const keys = new ContentKeys(document);
  const rest = new WholeDetails(document, keys);
  return {
    stories: storiesOf(document, keys),
    details: [...separatorsOf(document, keys), ...rest.collect()],
    anchors: () =>
      document.body.element.descendants('bookmarkStart').flatMap((each) => wordAttribute(each, 'name') ?? []),
  };
}
