import { pageToDocx, patchPage } from '../../src/formats';
import { readPage } from '../../src/formats/page/read/read-page';
import { forgetReadings, rememberReadings } from '../../src/formats/memoize';
import { Parts } from './docx';

export const DOCUMENT = 'word/document.xml';
export const utf8 = (text) => new TextEncoder().encode(text);

/** The body's paragraphs as XML, and what stands between them, to be changed as a user would in Word. */
export class Body {
  pieces: string[];
  parts: Parts;

  constructor(docx) {
    this.parts = new Parts(docx);
    this.pieces = this.parts.text(DOCUMENT).split(/(<w:p[ >].*?<\/w:p>)/s);
  }

  /** The index of the nth paragraph that holds this text. */
  find(text, nth = 0) {
    const found = [...this.pieces.keys()].filter(
      (index) => /^<w:p[ >]/.test(this.pieces[index]) && this.pieces[index].replace(/<[^>]*>/g, '').includes(text),
    )[nth];
    if (found === undefined) throw new Error(`No paragraph holds "${text}".`);
    return found;
  }

  change(text, from, to, nth = 0) {
    const index = this.find(text, nth);
    const changed = this.pieces[index].replace(from, to);
    if (changed === this.pieces[index]) throw new Error(`${from} is not in ${changed}`);
    this.pieces[index] = changed;
  }

  cut = (text, nth = 0) => this.pieces.splice(this.find(text, nth), 1)[0];
  after = (text, xml) => this.pieces.splice(this.find(text) + 1, 0, xml);
  before = (text, xml) => this.pieces.splice(this.find(text), 0, xml);
  retype = (from, to, nth = 0) =>
    this.change(from, new RegExp(`(<w:t[ >][^<]*?)${from}`), (_, start) => start + to, nth);
  /** Changes the XML as a whole. */
  rewrite = (from, to) =>
    (this.pieces = this.pieces
      .join('')
      .replace(from, to)
      .split(/(<w:p[ >].*?<\/w:p>)/s));
  bytes = () => this.parts.set(DOCUMENT, this.pieces.join('')).bytes();
}

function freeze(value) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value) || ArrayBuffer.isView(value)) return;
  Object.values(Object.freeze(value)).forEach(freeze);
}

/** As in the pane, all that `work` does shares one reading of the page. It fails if it changes that. */
export function withSharedReading(page, work) {
  rememberReadings();
  try {
    freeze(readPage(page));
    return work();
  } finally {
    forgetReadings();
  }
}

/** A page through Word and back. */
export function edited(html, edit: (body: Body) => unknown = () => {}, pictures?) {
  const original = typeof html === 'string' ? utf8(html) : html;
  return withSharedReading(original, () => throughWord(original, edit, pictures));
}

function throughWord(original, edit, pictures) {
  const body = new Body(pageToDocx(original, pictures));
  edit(body);
  const docx = body.bytes();
  const result = patchPage(original, docx);
  return { ...result, docx, html: new TextDecoder().decode(result.content) };
}

/** The forms in which people save the same page. */
export function variantsOf(bytes: Uint8Array, encoding: 'utf8' | 'latin1') {
  const raw = Buffer.from(bytes).toString('latin1');
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  const declaring = (label) => text.replace(/charset=[\w-]+/, `charset=${label}`);
  const rewritten = (from, to) => Buffer.from(raw.replace(from, to), 'latin1');
  const withText = (added) => Buffer.from(declaring('utf-8').replace(/<\/h\d>/i, ` ${added}$&`));
  let line = 0;
  return {
    original: bytes,
    lf: rewritten(/\r?\n/g, '\n'),
    crlf: rewritten(/\r?\n/g, '\r\n'),
    cr: rewritten(/\r?\n/g, '\r'),
    'mixed line ends': rewritten(/\r?\n/g, () => (line++ % 2 ? '\n' : '\r\n')),
    'no final line end': rewritten(/\s+$/, ''),
    'blank lines': rewritten(/\n/g, '\n   \n'),
    'UTF-8': Buffer.from(declaring('utf-8')),
    'UTF-8 with a mark': Buffer.from(`\ufeff${declaring('utf-8')}`),
    'UTF-16LE': Buffer.from(`\ufeff${declaring('utf-16')}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${declaring('utf-16')}`, 'utf16le').swap16(),
    'a stray byte': rewritten(/<\/h\d>/i, ' \xe4$&'),
    decomposed: Buffer.from(declaring('utf-8').normalize('NFD')),
    'no-break spaces': withText('a\u00a0b\u00a0'),
    'other scripts': withText('Буто 街幌 カク 뙈본 👨\u200d🔧 ℃ µm №'),
  };
}
