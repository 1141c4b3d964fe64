import { docx, textOf, withLine } from '../../support/docx';

const isDocx = (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b;
const plain = (bytes) => Buffer.from(bytes).toString();
const wordsIn = (pattern) => (bytes) => (isDocx(bytes) ? textOf(bytes) : plain(bytes)).match(pattern) ?? [];

export const editsIn = wordsIn(/edit-\d+/g);
export const objectsIn = wordsIn(/object-\d+/g);

/** An object's first content, by its type. */
export const CONTENT = {
  DOCX: docx,
  HTML: (line) => Buffer.from(`<html><head><title>Page</title></head><body><p>${line}</p></body></html>`),
  PDF: (line) => Buffer.from(`%PDF-1.4\n${line}\n`),
};

export function withEdit(bytes, edit) {
  if (isDocx(bytes)) return withLine(bytes, edit);
  const text = plain(bytes);
  return Buffer.from(text.startsWith('%PDF') ? `${text}${edit}\n` : text.replace('</body>', `<p>${edit}</p></body>`));
}
