import type { XmlElement } from '../../xml/element';
import { wordAttribute } from '../docx/canonical';
import { RELATIONSHIP_NAMESPACES } from '../docx/namespaces';
import type { Package } from '../docx/package';
import { OBJECT, type Paragraph, type Span } from './model';
import type { WordStyles } from './word-styles';
import { EMU_PER_PIXEL } from './write-docx';

export const HINT_PREFIX = '_wcm';

const CHARACTERS: Partial<Record<string, string>> = {
  tab: '\t',
  ptab: '\t',
  br: '\n',
  cr: '\n',
  softHyphen: '\u00ad',
  noBreakHyphen: '\u2011',
};
const NOT_CONTENT = /^(del|moveFrom|pPr|sdtPr|sdtEndPr|Fallback)$/;

function linkOfField(code: string): string | undefined {
  if (!/^\s*HYPERLINK\b/.test(code)) return undefined;
  const anchor = /\\l\s+"([^"]*)"/.exec(code)?.[1];
  const address = /HYPERLINK\s+(?:"([^"]*)"|([^\s\\]\S*))/.exec(code);
  return (address?.[1] ?? address?.[2] ?? '') + (anchor ? `#${anchor}` : '');
}

/** Reads the content of paragraphs as it is with all tracked changes accepted. Bookmarks and fields may span paragraphs. */
export class RunReader {
  private readonly targets: Map<string, string>;
  private readonly bookmarks = new Map<string | undefined, string>();
  private readonly fieldCodes: string[] = [];

  constructor(
    private readonly docx: Package,
    private readonly styles: WordStyles,
  ) {
    this.targets = new Map(docx.relationships(docx.main).map(({ id, target }) => [id, target]));
  }

  noteBookmark(element: XmlElement): void {
    const name = wordAttribute(element, 'name');
    if (element.name === 'bookmarkEnd') this.bookmarks.delete(wordAttribute(element, 'id'));
    else if (element.name === 'bookmarkStart' && name?.startsWith(HINT_PREFIX))
      this.bookmarks.set(wordAttribute(element, 'id'), name);
  }

  read(parent: XmlElement, into: Paragraph, properties: XmlElement | undefined, link?: string): void {
    for (const child of parent.elements()) {
      if (child.name === 'r') this.run(child, into, properties, link);
      else if (child.name.startsWith('bookmark')) this.noteBookmark(child);
      else if (child.name.startsWith('oMath')) this.styles.dropped.add('drawings');
      else if (NOT_CONTENT.test(child.name))
        for (const inner of child.descendants('bookmarkEnd')) this.noteBookmark(inner);
      else this.read(child, into, properties, this.linkOf(child) ?? link);
    }
  }

  private target(element: XmlElement | undefined, attribute: string): string | undefined {
    return this.targets.get(element?.attribute(attribute, RELATIONSHIP_NAMESPACES) ?? '');
  }

  private linkOf(element: XmlElement): string | undefined {
    if (element.name === 'fldSimple') return linkOfField(wordAttribute(element, 'instr') ?? '');
    if (element.name !== 'hyperlink') return undefined;
    const anchor = wordAttribute(element, 'anchor');
    return (this.target(element, 'id') ?? '') + (anchor ? `#${anchor}` : '') || undefined;
  }

  private run(
    run: XmlElement,
    into: Paragraph,
    properties: XmlElement | undefined,
    outerLink: string | undefined,
  ): void {
    let marks: string | undefined;
    for (const child of run.elements()) {
      if (child.name === 'fldChar' || child.name === 'instrText') this.noteField(child);
      const content = this.content(child);
      if (!content) continue;
      const link = outerLink ?? this.fieldCodes.map(linkOfField).findLast(Boolean);
      marks ??= this.styles.marksOf(run.element('rPr'), properties);
      into.spans.push({ marks, ...content, link: content.link ?? link });
      // A bookmark whose end was lost must not make each later paragraph slower.
      for (const name of [...this.bookmarks.values()].slice(-3)) if (!into.hints.includes(name)) into.hints.push(name);
    }
  }

  private noteField(element: XmlElement): void {
    const type = wordAttribute(element, 'fldCharType');
    if (type === 'begin') this.fieldCodes.push('');
    else if (type === 'end') this.fieldCodes.pop();
    else if (!type) this.fieldCodes.push((this.fieldCodes.pop() ?? '') + element.text());
  }

  private content(element: XmlElement): Omit<Span, 'marks'> | undefined {
    const { name } = element;
    if (name === 'br' && /page|column/.test(wordAttribute(element, 'type') ?? ''))
      this.styles.dropped.add('pageBreaks');
    else if (/^(drawing|pict|object|AlternateContent|sym)$/.test(name)) return this.picture(element);
    else {
      const text = name === 't' ? element.text().replace(/\r/g, '') : CHARACTERS[name];
      return text ? { text } : undefined;
    }
    return undefined;
  }

  private picture(element: XmlElement): Omit<Span, 'marks'> | undefined {
    const first = (name: string): XmlElement | undefined => element.descendants(name)[0];
    const part = this.target(first('blip'), 'embed') ?? this.target(first('imagedata'), 'id') ?? '';
    const bytes = this.docx.parts.get(part);
    if (!bytes || element.name === 'object' || first('txbxContent')) {
      this.styles.dropped.add('drawings');
      return undefined;
    }
    const { name = part.replace(/.*\//, ''), descr: alt = '' } = first('docPr')?.attributes ?? {};
    const pixels = (key: string): number => Math.round(Number(first('extent')?.attributes[key] ?? 0) / EMU_PER_PIXEL);
    if (Object.values(first('srcRect')?.attributes ?? {}).some(Number) || first('anchor'))
      this.styles.dropped.add('pictureChanges');
    return {
      text: OBJECT,
      picture: { name, alt, bytes, width: pixels('cx'), height: pixels('cy') },
      link: this.target(first('hlinkClick'), 'id'),
    };
  }
}
