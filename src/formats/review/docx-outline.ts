import type { XmlElement } from '../../xml/element';
import { isWord, wordAttribute } from '../docx/package/canonical';
import { styleName } from '../docx/package/entries';
import { describe, Formatting, WORD_ONLY } from '../docx/model/formatting';
import { FOR_OTHER_SCRIPTS, meaningOf } from '../docx/views/meaning/read-meaning';
import { RELATIONSHIP_NAMESPACES } from '../docx/package/namespaces';
import { Package } from '../docx/package/package';
import { hashOf } from '../hash';
import { type Outline, PICTURE, type Part, type Passage, type ShownPicture } from './outline';

const PARTS: Record<string, Part> = {
  header: 'header',
  footer: 'footer',
  footnotes: 'note',
  endnotes: 'note',
  comments: 'comment',
};
const CHARACTERS: Partial<Record<string, string>> = { tab: '\t', br: '\n', cr: '\n', noBreakHyphen: '\u2011' };
const SKIPPED = /^(Fallback|del|moveFrom|pPr|rPr)$/;
/** The lines of a document's meaning that its passages show. */
const SHOWN = /^(text|paragraph|item|mark|hyperlink|end|picture|bookmark|(footnote|endnote|comment)R|(head|foot)erR)/;

interface Gathered {
  pieces: { text: string; form: string; address: string }[];
  pictures: ShownPicture[];
  styles: XmlElement[];
  /** The address of the link field that is open. */
  field: string;
  code: string;
}

function addressInField(code: string): string {
  if (!/^\s*HYPERLINK\b/i.test(code)) return '';
  const anchor = /\\l\s+"([^"]*)"/.exec(code)?.[1];
  return (/HYPERLINK\s+"([^"]*)"/i.exec(code)?.[1] ?? '') + (anchor ? `#${anchor}` : '');
}

class StoryReader {
  constructor(
    private readonly docx: Package,
    private readonly name: string,
    private readonly formatting: Formatting,
    private readonly passages: (Passage & { part?: Part })[],
  ) {}

  blocks(parent: XmlElement | undefined, part: Part | undefined): void {
    for (const child of parent?.elements() ?? []) {
      if (child.name === 'p' && isWord(child)) this.paragraph(child, part);
      else if (!SKIPPED.test(child.name)) this.blocks(child, part);
    }
  }

  private target(element: XmlElement | undefined, attribute: string): string {
    const id = element?.attribute(attribute, RELATIONSHIP_NAMESPACES);
    return (id && this.docx.relationships(this.name).find((link) => link.id === id)?.target) ?? '';
  }

  private paragraph(paragraph: XmlElement, part: Part | undefined): void {
    const direct = paragraph.element('pPr');
    const styles = this.formatting.stylesOf(direct);
    const found: Gathered = { pieces: [], pictures: [], styles, field: '', code: '' };
    this.inline(paragraph, found, '', '');
    const names = styles.map(styleName);
    const look = describe(this.formatting.ofParagraph(styles, direct), WORD_ONLY);
    const formatting = (key: string): Passage['details'] => [{ kind: 'formatting', key, shownAs: 'any' }];
    this.passages.push({
      part,
      style: names.at(-1) ?? '',
      details: formatting(look),
      heading: Number(/.*\bheading ?(\d)/i.exec(names.join())?.[1]) || undefined,
      pieces: [
        ...found.pieces.map(({ text, form, address }) => ({
          text,
          emphasis: [],
          link: address || undefined,
          details: formatting(form),
        })),
        ...found.pictures.map((picture) => ({ text: PICTURE, emphasis: [], picture, details: [] })),
      ],
    });
  }

  private inline(parent: XmlElement, found: Gathered, form: string, address: string): void {
    for (const child of parent.elements()) {
      const { name } = child;
      const text = name === 't' ? child.text() : CHARACTERS[name];
      if (text) found.pieces.push({ text, form, address: address || found.field });
      else if (name === 'txbxContent') this.blocks(child, 'textBox');
      else if (name === 'instrText') found.code += child.text();
      else if (name === 'fldChar') {
        found.field = wordAttribute(child, 'fldCharType') === 'separate' ? addressInField(found.code) : '';
        found.code = '';
      } else if (!SKIPPED.test(name)) {
        if (/^(drawing|pict)$/.test(name)) found.pictures.push(...this.picture(child));
        const own = name === 'r' && this.formatting.ofRun(found.styles, child.element('rPr'));
        const inner = own ? describe(own, FOR_OTHER_SCRIPTS, WORD_ONLY) : form;
        this.inline(child, found, inner, this.addressOf(child) || address);
      }
    }
  }

  private addressOf(element: XmlElement): string {
    if (element.name === 'fldSimple') return addressInField(wordAttribute(element, 'instr') ?? '');
    if (element.name !== 'hyperlink') return '';
    const anchor = wordAttribute(element, 'anchor');
    return this.target(element, 'id') + (anchor ? `#${anchor}` : '');
  }

  private picture(drawing: XmlElement): ShownPicture[] {
    const first = (name: string): XmlElement | undefined => drawing.descendants(name)[0];
    const bytes = this.docx.parts.get(this.target(first('blip'), 'embed') || this.target(first('imagedata'), 'id'));
    if (!bytes || first('txbxContent')) return [];
    const alt = first('docPr')?.attributes.descr ?? first('shape')?.attributes.alt;
    return [{ bytes, identity: hashOf(bytes), alt: first('decorative') ? '' : alt?.trim() ? alt : undefined }];
  }
}

export function docxOutline(bytes: Uint8Array): Outline {
  const docx = Package.open(bytes);
  const formatting = new Formatting(docx);
  const passages: (Passage & { part?: Part })[] = [];
  const read = (name: string, part?: Part): void =>
    new StoryReader(docx, name, formatting, passages).blocks(docx.xml(name), part);
  read(docx.main);
  for (const [kind, part] of Object.entries(PARTS))
    for (const name of docx.related(docx.main, kind).sort()) read(name, part);
  const bookmarks = (): XmlElement[] => docx.xml(docx.main)?.descendants('bookmarkStart') ?? [];
  return {
    stories: [...new Set([undefined, ...passages.map(({ part }) => part)])].map((part) => ({
      key: part ?? 'body',
      part,
      passages: passages.filter((passage) => passage.part === part && passage.pieces.length > 0),
      ending: [],
    })),
    anchors: () => bookmarks().flatMap((bookmark) => wordAttribute(bookmark, 'name') ?? []),
    details: [...new Set(meaningOf(docx, true))]
      .filter((line) => !SHOWN.test(line))
      .sort()
      .map((key) => ({ kind: 'other', key })),
  };
}
