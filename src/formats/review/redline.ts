import { xmlTag } from '../../xml/element';
import { attachWordPart, buildDocx, MAIN_PART, styleXml } from '../docx/package/build';
import { RELATIONSHIP, WORD, WORD_CONTENT_TYPE } from '../docx/package/namespaces';
import { Package } from '../docx/package/package';
import { groupBy } from '../prose/align';
import { hasText } from './announcements';
import { pairStories } from './changes';
import { type Comparable, type Part, type Passage, type Story } from './outline';
import { runsOf } from './pairing';
import { outlineOf } from './read-outline';
import { type Block, blocksOf, isRow, type Paragraph, withSharedEnd } from './redline-blocks';
import { RedlineWriter, textXml } from './redline-writer';
import { placeOf } from './stretches';

/** All that a redline says by itself, in its reader's language. */
export interface RedlineTexts {
  /** Whom the tracked changes and the comments name. */
  author: string;
  date: Date;
  /** The first line of the header. */
  title: string;
  /** The header's other lines. */
  legend: string[];
  picture: string;
  parts: Record<Part, string>;
  /** Each becomes a comment, at the paragraph that begins with its `place`, or else at the start. */
  notes: { text: string; place?: string }[];
}

const STYLES = [
  styleXml('paragraph', 'ListParagraph', 'List Paragraph', '<w:pPr><w:ind w:left="567" w:hanging="567"/></w:pPr>'),
  styleXml(
    'paragraph',
    'Header',
    'header',
    '<w:pPr><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="4" w:color="A6A6A6"/></w:pBdr><w:spacing w:after="240"/></w:pPr><w:rPr><w:color w:val="595959"/><w:sz w:val="16"/></w:rPr>',
  ),
  styleXml('character', 'Hyperlink', 'Hyperlink', '<w:rPr><w:color w:val="0563C1"/></w:rPr>'),
].join('');

function blocksOfAll(stories: [Story, Story][]): Block[] {
  const blocks = stories.flatMap(([older, newer]) => blocksOf(older.passages, newer.passages));
  // A document ends with a paragraph.
  const last = blocks.at(-1);
  if (!last || isRow(last)) blocks.push({ runs: [] });
  return runsOf(blocks, (a, b) => isRow(a) === isRow(b)).flatMap((run): Block[] =>
    isRow(run[0]) ? run : withSharedEnd(run as Paragraph[]),
  );
}

/** The comments of each paragraph: the notes, and the name of a part where it begins. */
function commentsOn(blocks: Block[], stories: [Story, Story][], texts: RedlineTexts): Map<Paragraph, string[]> {
  const paragraphs = blocks.flatMap((block) => (isRow(block) ? block.cells.flatMap((it) => it.paragraphs) : block));
  const start = (paragraphs.find(({ before, after }) => before && after) ?? paragraphs[0]) as Paragraph;
  const byPiece = new Map(
    paragraphs.flatMap((paragraph) =>
      paragraph.runs.flatMap(({ before, after }) => [before, after].map((it) => [it?.piece, paragraph] as const)),
    ),
  );
  const comments = new Map<Paragraph, string[]>();
  const add = (text: string, passage: Passage | undefined): void => {
    const piece = passage?.pieces.find((it) => it.text);
    const paragraph = (piece && byPiece.get(piece)) ?? start;
    comments.set(paragraph, [...(comments.get(paragraph) ?? []), text]);
  };
  for (const run of runsOf(stories, ([a], [b]) => a.part === b.part)) {
    const { part } = run[0][0];
    const first = run.flatMap(([older, newer]) => [...newer.passages, ...older.passages]).find(hasText);
    if (part && first) add(texts.parts[part], first);
  }
  const byPlace = groupBy(
    stories.flatMap(([, newer]) => newer.passages),
    placeOf,
  );
  for (const { text, place } of texts.notes) {
    const [only, second] = (place ? byPlace.get(place) : undefined) ?? [];
    add(text, second ? undefined : only);
  }
  return comments;
}

function headerXml({ title, legend }: RedlineTexts): string {
  const runs = `<w:r><w:rPr><w:b/></w:rPr>${textXml(title)}</w:r><w:r>${textXml(['', ...legend].join('\n'))}</w:r>`;
  return xmlTag('w:hdr', { 'xmlns:w': WORD }, `<w:p><w:pPr><w:pStyle w:val="Header"/></w:pPr>${runs}</w:p>`);
}

/**
 * A Word file with tracked changes. Accepting them all gives the newer text, and rejecting them the older. Headers,
 * notes and other parts follow the body. What it says by itself stands in its header and in comments.
 */
export function redlineOf(before: Comparable, after: Comparable, texts: RedlineTexts): Uint8Array {
  const paired = pairStories(outlineOf(before), outlineOf(after));
  const stories = [...groupBy(paired, ([{ part }]) => part ?? '').values()].flat();
  const blocks = blocksOfAll(stories);
  const writer = new RedlineWriter(texts, commentsOn(blocks, stories, texts));
  const body = writer.body(blocks);
  const docx = new Package();
  const comments = writer.comments.map((text, id) =>
    xmlTag('w:comment', { 'w:id': id, 'w:author': texts.author }, `<w:p><w:r>${textXml(text)}</w:r></w:p>`),
  );
  if (comments.length > 0) attachWordPart(docx, 'comments', comments.join(''));
  const headerType = `${WORD_CONTENT_TYPE}.header+xml`;
  const header = docx.attach(MAIN_PART, `${RELATIONSHIP}/header`, 'word/header.xml', headerXml(texts), headerType);
  buildDocx(body, docx, STYLES);
  const reference = xmlTag('w:headerReference', { 'w:type': 'default', 'r:id': header });
  const main = new TextDecoder().decode(docx.parts.get(MAIN_PART));
  docx.set(MAIN_PART, new TextEncoder().encode(main.replace('<w:sectPr>', `$&${reference}`)));
  return docx.toBytes();
}
