import type { XmlElement } from '../../../../xml/element';
import { wordAttribute } from '../../package/canonical';
import { RELATIONSHIP_NAMESPACES } from '../../package/namespaces';
import type { Package } from '../../package/package';
import { Bookmarks } from './bookmarks';
import { computedText, type Field, formState, linkOfField } from './fields';
import { OBJECT, type Paragraph, PICKED, type Span } from '../../../prose/model';
import { Omissions } from './omissions';
import { symbolIn } from '../../model/symbols';
import type { RunPlace, WordStyles } from './word-styles';
import { EMU_PER_PIXEL } from '../../../prose/write-docx';

const CHARACTERS: Partial<Record<string, string>> = {
  tab: '\t',
  ptab: '\t',
  br: '\n',
  cr: '\n',
  softHyphen: '\u00ad',
  noBreakHyphen: '\u2011',
};
const DELETED = /^(del|moveFrom|Fallback)$/;
const CONTAINER =
  /^(hyperlink|fldSimple|smartTag|sdt|sdtContent|customXml|ins|moveTo|dir|bdo|AlternateContent|Choice)$/;
/** Markup that shows nothing, or that stands for notes and comments, which are named as such. */
export const UNSEEN_MARKUP =
  /^(\w+Pr|tblPrEx|tblGrid|proofErr|perm(Start|End)|\w+Range(Start|End)|lastRenderedPageBreak|(foot|end)noteRef(erence)?|commentReference|annotationRef|del(Instr)?Text|fldData|del|moveFrom)$/;

type Content = Omit<Span, 'marks'>;

/** Reads the content of paragraphs as it is with all tracked changes accepted. Bookmarks and fields may span paragraphs. */
export class RunReader {
  private readonly targets: Map<string, string>;
  private readonly fields: Field[] = [];

  constructor(
    private readonly docx: Package,
    private readonly styles: WordStyles,
    private readonly bookmarks: Bookmarks,
    private readonly omissions: Omissions,
  ) {
    this.targets = new Map(docx.relationships(docx.main).map(({ id, target }) => [id, target]));
  }

  read(parent: XmlElement, into: Paragraph, place: RunPlace, link?: string): void {
    const { paragraph, table } = place;
    for (const child of parent.elements()) {
      const { name } = child;
      if (name === 'r') this.run(child, into, { run: child.element('rPr'), paragraph, table }, link);
      else if (name.startsWith('bookmark')) this.bookmarks.note(child);
      else if (name.startsWith('oMath')) this.styles.dropped.add('drawings');
      else if (DELETED.test(name)) for (const inner of child.descendants('bookmarkEnd')) this.bookmarks.note(inner);
      else if (!UNSEEN_MARKUP.test(name)) {
        if (!CONTAINER.test(name)) this.omissions.name(`<${child.tag}>`);
        this.read(child, into, place, this.linkOf(child) ?? link);
        if (name === 'fldSimple' && !child.element('r')) this.emptyField(child, into, link);
      }
    }
  }

  private emptyField(element: XmlElement, into: Paragraph, link: string | undefined): void {
    const text = this.shownFor({ code: wordAttribute(element, 'instr') ?? '', hasResult: false, state: undefined });
    if (text) into.spans.push({ text, marks: '', link });
  }

  private target(element: XmlElement | undefined, attribute: string): string | undefined {
    return this.targets.get(element?.attribute(attribute, RELATIONSHIP_NAMESPACES) ?? '');
  }

  private address(link: ReturnType<typeof linkOfField>): string | undefined {
    if (!link?.anchor) return link?.address === '' ? undefined : link?.address;
    return link.address ? `${link.address}#${link.anchor}` : this.bookmarks.linkTo(link.anchor);
  }

  private linkOf(element: XmlElement): string | undefined {
    if (element.name === 'fldSimple') return this.address(linkOfField(wordAttribute(element, 'instr') ?? ''));
    if (element.name !== 'hyperlink') return undefined;
    return this.address({ address: this.target(element, 'id') ?? '', anchor: wordAttribute(element, 'anchor') });
  }

  private run(run: XmlElement, into: Paragraph, place: RunPlace, outerLink: string | undefined): void {
    let marks: string | undefined;
    const isHidden = this.styles.isHidden(place);
    for (const child of run.elements()) {
      const content = child === place.run ? undefined : this.content(child, place);
      const field = this.fields.at(-1);
      if (!content) continue;
      // The result of a field within another's code is part of that code.
      if (field && !field.hasResult) field.code += content.text;
      else if (isHidden) this.omissions.hide(content.picture ? `🖼 ${content.picture.alt}` : content.text, into);
      else {
        const link = outerLink ?? this.address(this.fields.map(({ code }) => linkOfField(code)).findLast(Boolean));
        marks ??= this.styles.marksOf(place.run, place.paragraph);
        const { text, picture } = content;
        into.spans.push(picture ? { text, marks, link: content.link ?? link, picture } : { text, marks, link });
        this.bookmarks.cover(into);
      }
    }
  }

  private content(element: XmlElement, place: RunPlace): Content | undefined {
    if (/^(drawing|pict|object)$/.test(element.name)) return this.picture(element);
    const choice = element.name === 'AlternateContent' ? element.element('Choice') : undefined;
    if (choice?.element('drawing')) return this.picture(element);
    const text = this.textOf(element, place);
    return text ? { text } : undefined;
  }

  private textIn(parent: XmlElement | undefined, place: RunPlace): string {
    return (parent?.elements() ?? []).map((child) => this.textOf(child, place) ?? '').join('');
  }

  private textOf(element: XmlElement, place: RunPlace): string | undefined {
    const { name } = element;
    switch (name) {
      case 't':
        return this.inFont(element.text().replace(/\r/g, ''), this.styles.symbolFontOf(place));
      case 'sym':
      case 'symEx': {
        const value = (key: string): string | undefined => element.attribute(key, [element.ns]);
        return this.symbol(value('font'), parseInt(value('char') ?? '', 16));
      }
      case 'AlternateContent':
        return this.textIn(
          element.element(element.element('Choice')?.element('symEx') ? 'Choice' : 'Fallback') ?? element,
          place,
        );
      case 'ruby':
        return `${this.textIn(element.element('rubyBase'), place)} (${this.textIn(element.element('rt'), place)})`;
      case 'r':
        return this.textIn(element, { ...place, run: element.element('rPr') });
      case 'fldChar':
      case 'instrText':
        return this.noteField(element);
    }
    if (name === 'br' && /page|column/.test(wordAttribute(element, 'type') ?? ''))
      this.styles.dropped.add('pageBreaks');
    else if (name in CHARACTERS) return CHARACTERS[name];
    else if (!UNSEEN_MARKUP.test(name)) this.omissions.name(`<${element.tag}>`);
    return undefined;
  }

  private inFont(text: string, font: string | undefined): string {
    if (!font) return text;
    return Array.from(text, (character) => this.symbol(font, character.codePointAt(0) ?? 0)).join('');
  }

  private symbol(font: string | undefined, code: number): string {
    const character = symbolIn(font, code);
    if (character === undefined) this.omissions.name(`${font ?? ''} U+${code.toString(16).toUpperCase()}`);
    return character ?? '';
  }

  /** Gives, at a field's end, what it shows without a result of its own. */
  private noteField(element: XmlElement): string | undefined {
    const type = wordAttribute(element, 'fldCharType');
    const field = this.fields.at(-1);
    if (type === 'begin') this.fields.push({ code: '', hasResult: false, state: formState(element) });
    else if (field && type === 'separate') field.hasResult = field.state === undefined;
    else if (field && !type) field.code += element.text();
    else if (field && this.fields.pop() && !field.hasResult) return this.shownFor(field);
    return undefined;
  }

  private shownFor(field: Field): string | undefined {
    const text = computedText(field);
    if (text === undefined) this.omissions.name(`{${field.code.trim()}}`);
    return text;
  }

  /** A field that never comes to its result must not swallow the rest of the document. */
  endParagraph(): void {
    for (let field = this.fields.at(-1); field && !field.hasResult; field = this.fields.at(-1))
      this.shownFor(this.fields.pop() ?? field);
  }

  private picture(element: XmlElement): Omit<Span, 'marks'> | undefined {
    const first = (name: string): XmlElement | undefined => element.descendants(name)[0];
    const part = this.target(first('blip'), 'embed') ?? this.target(first('imagedata'), 'id') ?? '';
    const bytes = this.docx.parts.get(part);
    if (!bytes || element.name === 'object' || first('txbxContent')) {
      this.styles.dropped.add('drawings');
      return undefined;
    }
    const { name = part.replace(/.*\//, ''), descr: alt = '', title } = first('docPr')?.attributes ?? {};
    const picked = title?.startsWith(PICKED) && { address: title.slice(PICKED.length) };
    const pixels = (key: string): number => Math.round(Number(first('extent')?.attributes[key] ?? 0) / EMU_PER_PIXEL);
    if (Object.values(first('srcRect')?.attributes ?? {}).some(Number) || first('anchor'))
      this.styles.dropped.add('pictureChanges');
    return {
      text: OBJECT,
      picture: { name, alt, bytes, width: pixels('cx'), height: pixels('cy'), ...picked },
      link: this.target(first('hlinkClick'), 'id'),
    };
  }
}
