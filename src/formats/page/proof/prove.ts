import { decodeHTML } from 'entities';
import { groupBy } from '../../prose/align';
import { type Block, type Finding, OBJECT, paragraphsIn, plainText, showable } from '../../prose/model';
import { indexAt, type Piece, type Range } from '../../text/source-text';
import { linkedIds } from '../markup/links';
import { serverBlocks } from '../markup/server-blocks';
import { CODE_START, codeIn, LATEST_VERSION, maskServerCode } from '../markup/server-code';
import type { Page, PageParagraph } from '../model';
import type { Patch } from '../patch/patch-page';
import { decodePage } from '../read/decode-page';
import { checkRegions } from './check-regions';
import { checkTidiness } from './check-tidiness';
import { disagreements, type Line, linesOfBlocks } from './lines';
import { Provenance } from './provenance';
import { type InvisibleNode, type Setting, type Showing, type Survey, DomWalker } from './survey';

const MAX_FINDINGS = 12;
const [TEXT, HIDDEN, OBJECT_START] = [0, 1, 2];

/** For each character of the source, what the document was given for it. */
function showingsOf({ source, items, blocks }: Page): Uint8Array {
  const showings = new Uint8Array(source.text.length);
  const hide = (piece: Piece): unknown => typeof piece === 'object' && showings.fill(HIDDEN, piece.start, piece.end);
  for (const item of items) if (!item.isText) item.pieces.forEach(hide);
  for (const { atoms } of paragraphsIn(blocks))
    for (const { text, source: range, tag, object } of atoms) {
      if (!text || (object && tag)) hide(range);
      if (object && tag) showings[range.start] = OBJECT_START;
    }
  return showings;
}

function surveyOf(
  page: Page,
  text: string,
  masked: string,
  provenance: Provenance,
  showings: Uint8Array,
  linked: Set<string>,
): Survey {
  const showingOf = (range: Range): Showing => {
    if (range.end > range.start && showings[provenance.originOf(range.start) ?? showings.length] === TEXT)
      return 'text';
    for (const { start, end, from } of provenance.within(range)) {
      if (from === undefined || showings.subarray(from, from + end - start).includes(TEXT)) return 'text';
      if (showings[from] === OBJECT_START) return 'object';
    }
    return 'hidden';
  };
  return new DomWalker({
    text,
    masked,
    showingOf,
    version: page.version,
    linked,
  }).survey();
}

/** The patched page shows what the document shows. Where the original and its document differed already, they still may. */
function checkContent(page: Page, wanted: Line[], before: Survey, shown: Line[]): Finding[] {
  const withNumbers = page.version > 1;
  const found = disagreements(wanted, shown);
  const known =
    found.length > 0
      ? groupBy(disagreements(linesOfBlocks(page.blocks, withNumbers), before.lines()), ({ key }) => key)
      : undefined;
  return found.filter(({ key }) => !known?.get(key)?.pop()).map(({ text }) => ({ kind: 'content', text }));
}

/** Whether a document is as it was made from the page. If not, an unchanged page needs the proof too. */
export function showsTheSame({ blocks, version }: Page, wanted: Block[]): boolean {
  return disagreements(linesOfBlocks(wanted, version > 1), linesOfBlocks(blocks, version > 1)).length === 0;
}

function looksTheSame(was: Setting, is: Setting, wasMoved: boolean): boolean {
  const same = (a: string[], b: string[]): boolean =>
    a.length === b.length && (a.every((tag, at) => tag === b[at]) || a.toSorted().join() === b.toSorted().join());
  // Whether a change of marks or links is the editor's, the content's check tells.
  const wasRestyled = was.textStyles !== is.textStyles || was.link !== is.link;
  return (
    (wasRestyled ? same(was.fonts, is.fonts) : same(was.inline, is.inline)) && (wasMoved || was.layout === is.layout)
  );
}

/** Each character that was kept stands in the same elements as before, unless it was pasted into another paragraph. */
function checkSettings(
  { source }: Page,
  before: Survey,
  after: Survey,
  provenance: Provenance,
  isMoved: (offset: number) => boolean,
  isBorrowed: (offset: number) => boolean,
): Finding[] {
  return after.texts.flatMap((placed) =>
    provenance.within(placed).flatMap(({ start, end, from }): Finding[] => {
      const text = from === undefined ? '' : source.text.slice(from, from + end - start);
      const offset = (from ?? 0) + text.search(/\S/);
      const was = before.texts[indexAt(before.texts, offset)];
      if (!text.trim() || !was || offset >= was.end || looksTheSame(was.setting, placed.setting, isMoved(offset)))
        return [];
      return isBorrowed(offset) ? [] : [{ kind: 'formatting', text: decodeHTML(text) }];
    }),
  );
}

/** No text was written anew that the page had already: neither letters in their place, nor a whole paragraph anywhere. */
function checkSpelling(page: Page, text: string, after: Survey, provenance: Provenance): Finding[] {
  const { passages } = provenance;
  const kept = passages
    .flatMap(({ start, end, from }) => (from === undefined ? [] : [{ start: from, end: from + end - start }]))
    .sort((a, b) => a.start - b.start);
  // A copy repeats tags from within a longer passage.
  kept.forEach((range, index) => (range.end = Math.max(range.end, kept[index - 1]?.end ?? 0)));
  const isKept = ({ start }: Range): boolean => start < (kept[indexAt(kept, start)]?.end ?? 0);
  const inPlace = passages.flatMap(({ start, end, from }, index) => {
    const [left, right] = [passages[index - 1], passages[index + 1]?.from];
    if (from !== undefined || left?.from === undefined || right === undefined) return [];
    const [old, written] = [page.source.text.slice(left.from + left.end - left.start, right), text.slice(start, end)];
    const isRespelt =
      old !== written &&
      !isKept({ start: right - old.length, end: right }) &&
      old.length < 8 * written.length + 40 &&
      !/<\w/.test(old + written) &&
      decodeHTML(old) === decodeHTML(written);
    return isRespelt ? [text.slice(Math.max(start - 20, 0), end + 20)] : [];
  });
  const written = new Set(
    after.texts
      .filter((placed) => provenance.within(placed).every(({ from }) => from === undefined))
      .map(({ value }) => value.trim()),
  );
  const isGone = ({ atoms }: PageParagraph): boolean => atoms.every((atom) => !atom.text || !isKept(atom.source));
  const twins = groupBy(paragraphsIn(written.size > 0 ? page.blocks : []), plainText);
  const retyped = [...written].filter((value) => {
    const old = twins.get(value) ?? [];
    return old.every(isGone) && old.some(({ atoms }) => atoms.some(({ path }) => path.length > 0));
  });
  return [...inPlace, ...retyped].map((where) => ({ kind: 'spelling', text: where }));
}

/** Each comment, anchor and piece of unseen code is still there, once, and in its order unless the editor moved it. */
function checkInvisibleNodes(
  before: Survey,
  after: Survey,
  provenance: Provenance,
  isLoose: (offset: number) => boolean,
): Finding[] {
  const keyOf = ({ kind, text }: InvisibleNode): string => kind + text;
  const present = groupBy(after.invisibleNodes, keyOf);
  const lost = before.invisibleNodes.filter((invisibleNode) => {
    // A browser repeats an unclosed anchor in each block, so those are not counted.
    const same = present.get(keyOf(invisibleNode));
    return !(invisibleNode.kind === 'anchor' ? same?.length : same?.pop()) && !isLoose(invisibleNode.start);
  });
  let last = -1;
  const displaced = after.invisibleNodes.filter(({ kind, start }) => {
    const from = provenance.originOf(start);
    if (from === undefined || isLoose(from)) return false;
    const isBehind = kind === 'anchor' ? from < last : from <= last;
    last = Math.max(last, from);
    return isBehind;
  });
  return [...lost, ...displaced].map(({ kind, text }) => ({ kind, text }));
}

/** Earlier versions showed some code as text, which an edit must not change unnoticed. */
function checkCodeShownAsText({ source, masked, version }: Page, text: string): Finding[] {
  if (version === LATEST_VERSION) return [];
  return codeIn(maskServerCode(source.text))
    .filter(({ start }) => masked[start] !== CODE_START)
    .map((range) => source.textOf(range))
    .filter((code) => !text.includes(code))
    .map((code) => ({ kind: 'code', text: code }));
}

const isWithin = (ranges: Range[], offset: number): boolean =>
  ranges.some(({ start, end }) => offset >= start && offset < end);

function excerpt(text: string): string {
  const plain = Array.from(
    showable(text.slice(0, 400).replaceAll(OBJECT, '…'))
      .replace(/\ufffd+/g, '…')
      .replace(/\s+/g, ' ')
      .trim(),
  );
  return plain.slice(0, 80).join('') + (plain.length > 80 ? '…' : '');
}

/** Reads the bytes that are about to be sent as a browser would, and finds what they change besides the editor's edits. */
export function prove(page: Page, wanted: Block[], patch: Patch, content: Uint8Array): Finding[] {
  const { pieces, moved, borrowed = [] } = patch;
  const { source } = page;
  const { text } = decodePage(content, page.version);
  const intended = pieces.map((piece) => source.textOf(piece)).join('');
  if (text !== intended) {
    const at = Array.from(intended).findIndex((character, index) => character !== text[index]);
    return [{ kind: 'spelling', text: excerpt(intended.slice(Math.max(at - 20, 0))) }];
  }
  const provenance = new Provenance(pieces);
  const showings = showingsOf(page);
  const before = surveyOf(
    page,
    source.text,
    page.masked,
    new Provenance([{ start: 0, end: source.text.length }]),
    showings,
    linkedIds(page.source),
  );
  const masked = maskServerCode(text, page.version);
  // A heading that became a paragraph is still a link's target.
  const anchors = new Set(before.invisibleNodes.flatMap(({ kind, text: name }) => (kind === 'anchor' ? name : [])));
  const after = surveyOf(page, text, masked, provenance, showings, anchors);
  const [wantedLines, shown] = [linesOfBlocks(wanted, page.version > 1), after.lines()];
  const objects = paragraphsIn(page.blocks).flatMap(({ atoms }) =>
    atoms.filter(({ object }) => object).map((atom) => atom.source),
  );
  const isMoved = (offset: number): boolean => isWithin(moved, offset);
  const isLoose = (offset: number): boolean =>
    offset < (objects[indexAt(objects, offset)]?.end ?? 0) || isMoved(offset);
  const findings = [
    ...checkContent(page, wantedLines, before, shown),
    ...checkRegions(patch, {
      wanted: wantedLines,
      shown,
      provenance,
      serverBlocks: () => serverBlocks(text, masked),
      isMoved,
      isShown: (offset) => showings[offset] !== HIDDEN,
    }),
    ...checkSettings(
      page,
      before,
      after,
      provenance,
      isMoved,
      (offset) => isWithin(borrowed, offset) || isWithin(objects, offset),
    ),
    ...checkSpelling(page, text, after, provenance),
    ...checkInvisibleNodes(before, after, provenance, isLoose),
    ...checkCodeShownAsText(page, text),
    ...checkTidiness({ ...before, masked: page.masked }, { ...after, masked }, provenance),
  ].map((finding) => ({ ...finding, text: excerpt(finding.text) }));
  return [...new Map(findings.map((finding) => [finding.kind + finding.text, finding])).values()].slice(
    0,
    MAX_FINDINGS,
  );
}
