import { sameBytes } from '../../xml/bytes';
import { escapeXml } from '../../xml/escape';
import { type Block, paragraphsIn, plainText, type ConversionWarning } from '../prose/model';
import { readProse } from '../docx/views/prose/read-prose';
import { writeProse } from '../prose/write-docx';
import { memoizeByBytes } from '../memoize';
import { sourceChanges } from '../text/source-changes';
import { EXPRESSION, type BookmarkVersion, LATEST_VERSION } from './markup/server-code';
import { attributeOf } from './markup/tags';
import type { Atom, Page } from './model';
import { PagePatcher } from './patch/patch-page';
import { EditedBlocks } from './patch/edited-blocks';
import { type NewPicture, shownPicture } from './pictures';
import { prove, showsTheSame } from './proof/prove';
import { decodePage } from './read/decode-page';
import { HINT_PREFIXES, readPage } from './read/read-page';
import { labelOf } from './regions/names';
import { Regions } from './regions/regions';
import { PageView } from './show/show-page';

export interface PatchedPage {
  content: Uint8Array;
  remarks: ConversionWarning[];
  /** The page refers to these by their file names. */
  newPictures: NewPicture[];
}

function picturesIn({ blocks }: Page): Atom[] {
  return paragraphsIn(blocks).flatMap(({ atoms }) => atoms.filter(({ tag, object }) => object && tag?.name === 'img'));
}

export function pictureAddresses(bytes: Uint8Array): string[] {
  const page = readPage(bytes);
  return [...new Set(picturesIn(page).flatMap(({ tag }) => attributeOf(page.source, tag, 'src') ?? []))];
}

/** `pictures` has the bytes of those that the server could supply, by their address in the page. `language` is the editor's. */
export function pageToDocx(bytes: Uint8Array, pictures = new Map<string, Uint8Array>(), language = 'en'): Uint8Array {
  const page = readPage(bytes);
  const shown = new Map(
    picturesIn(page).map((atom) => [
      atom.object?.id,
      shownPicture(page.source, atom, pictures.get(attributeOf(page.source, atom.tag, 'src') ?? '')),
    ]),
  );
  return writeProse(new PageView(page, shown, language).blocks());
}

function emptyPage(title: string): Uint8Array {
  const lines = [
    '<!DOCTYPE html>',
    '<html>',
    `<head><meta charset="utf-8"><title>${escapeXml(title)}</title></head>`,
    '<body>',
    '</body>',
    '</html>',
    '',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}

/** By its bookmarks. Where it has lost them all, an expression that stands in it as plain text shows the first version. */
function versionOf(blocks: Block[], original: Uint8Array): BookmarkVersion {
  const paragraphs = paragraphsIn(blocks);
  const hint = paragraphs.find(({ hints }) => hints.length > 0)?.hints[0];
  if (hint) return ([3, 2] as const).find((version) => hint.startsWith(HINT_PREFIXES[version])) ?? 1;
  const text = paragraphs.map(plainText).join('\n');
  const expression = new RegExp(EXPRESSION).exec(text.replace(/⟦[^⟧]*⟧/g, ''))?.[0];
  return expression && decodePage(original).text.includes(expression) && !text.includes(`⟦${expression.slice(0, 30)}`)
    ? 1
    : LATEST_VERSION;
}

/** The page with the document's edits. All that was not edited keeps its bytes. `title` is for a page that has no source yet. */
export function patchPage(original: Uint8Array, docx: Uint8Array, title = '', language = 'en'): PatchedPage {
  return patchOnce(original, docx, title, language);
}

/** A check-in asks for its preview, and again at each look at the server. */
const patchOnce = memoizeByBytes(16 * 1024 * 1024, patchAndProve);

function patchAndProve(original: Uint8Array, docx: Uint8Array, title: string, language: string): PatchedPage {
  const { blocks, dropped, remarks } = readProse(docx);
  const page = readPage(original.length > 0 ? original : emptyPage(title), versionOf(blocks, original));
  const regions = new Regions(page);
  const edited = new EditedBlocks(page, dropped, regions);
  const wanted = edited.read(blocks);
  const patch = new PagePatcher(page, regions, edited, wanted).patch();
  const content = original.length + wanted.length === 0 ? original : page.source.assemble(patch.pieces);
  const findings =
    sameBytes(content, original) && showsTheSame(page, wanted) ? [] : prove(page, wanted, patch, content);
  if (findings.length > 0)
    remarks.unshift({
      code: 'proofFailed',
      findings,
      source: sourceChanges(page.source.text, decodePage(content).text),
    });
  const newPictures = [...edited.objects.newPictures.values()];
  const listed: Extract<ConversionWarning, { names: string[] }>[] = [
    { code: 'placeholdersDeleted', names: edited.objects.deletedLabels() },
    { code: 'placeholdersUnknown', names: [...edited.objects.unknown] },
    { code: 'placeholdersDamaged', names: [...edited.objects.damaged] },
    { code: 'typedInPlaceholder', names: [...edited.objects.typedInside] },
    {
      code: 'regionChosen',
      names: (patch.guesses ?? []).map(
        ({ text, region }) => `“${text}” → ${labelOf(regions.nameOf(region), language)}`,
      ),
    },
    { code: 'codeInAddress', names: [...edited.links.withTypedCode] },
    { code: 'linksRefused', names: [...edited.refusedLinks] },
    { code: 'newPictures', names: newPictures.map((picture) => picture.title) },
  ];
  if (dropped.size > 0) remarks.push({ code: 'formattingDropped', kinds: [...dropped] });
  return { content, newPictures, remarks: [...listed.filter(({ names }) => names.length > 0), ...remarks] };
}
