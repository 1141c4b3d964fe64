import { escapeXml } from '../../xml/escape';
import { paragraphsIn, type Remark } from '../prose/model';
import { readProse } from '../prose/read-docx';
import { writeProse } from '../prose/write-docx';
import type { Atom, Page } from './model';
import { PagePatcher } from './patch/patch-page';
import { type NewPicture, shownPicture } from './pictures';
import { readPage } from './read/read-page';
import { attributeOf } from './markup/tags';
import { TypedPage } from './patch/typed-page';

export interface PatchedPage {
  content: Uint8Array;
  remarks: Remark[];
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

/** `pictures` has the bytes of those that the server could supply, by their address in the page. */
export function pageToDocx(bytes: Uint8Array, pictures = new Map<string, Uint8Array>()): Uint8Array {
  const page = readPage(bytes);
  const shown = new Map(
    picturesIn(page).map((atom) => [
      atom.object?.id,
      shownPicture(page.source, atom, pictures.get(attributeOf(page.source, atom.tag, 'src') ?? '')),
    ]),
  );
  for (const { spans } of paragraphsIn(page.blocks))
    for (const span of spans) span.picture = shown.get(span.object?.id);
  return writeProse(page.blocks);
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

/** The page with the document's edits. All that was not edited keeps its bytes. `title` is for a page that has no source yet. */
export function patchPage(original: Uint8Array, docx: Uint8Array, title = ''): PatchedPage {
  const page = readPage(original.length > 0 ? original : emptyPage(title));
  const { blocks, dropped, remarks } = readProse(docx);
  const typed = new TypedPage(page, dropped);
  const wanted = typed.read(blocks);
  const content =
    original.length + wanted.length === 0
      ? original
      : page.source.assemble(new PagePatcher(page, typed, wanted).patch());
  const newPictures = [...typed.newPictures.values()];
  const listed: Extract<Remark, { names: string[] }>[] = [
    { code: 'placeholdersDeleted', names: typed.deletedLabels() },
    { code: 'placeholdersUnknown', names: [...typed.unknownPlaceholders] },
    { code: 'linksRefused', names: [...typed.refusedLinks] },
    { code: 'newPictures', names: newPictures.map((picture) => picture.title) },
  ];
  if (dropped.size > 0) remarks.push({ code: 'formattingDropped', kinds: [...dropped] });
  return { content, newPictures, remarks: [...listed.filter(({ names }) => names.length > 0), ...remarks] };
}
