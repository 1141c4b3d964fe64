import type { XmlElement } from '../../../../xml/element';
import { OBJECT, type Paragraph, PICKED, type Span } from '../../../prose/model';
import { EMU_PER_PIXEL } from '../../../prose/write-docx';
import type { WordDocument } from '../../model/document';
import type { Field, Link } from '../../model/fields';
import type * as Word from '../../model/nodes';
import { UNKNOWN_SYMBOL } from '../../model/symbols';
import { isRemoved, nodesIn, textOf } from '../../model/walk';
import { RELATIONSHIP_NAMESPACES } from '../../package/namespaces';
import type { Bookmarks } from './bookmarks';
import type { Omissions } from './omissions';
import type { WordStyles } from './word-styles';

const CONTAINER =
  /^(hyperlink|fldSimple|smartTag|sdt|sdtContent|customXml|ins|moveTo|dir|bdo|AlternateContent|Choice)$/;
/** Markup that shows nothing, or that stands for notes and comments, which are named as such. */
export const UNSEEN_MARKUP =
  /^(\w+Pr|tblPrEx|tblGrid|proofErr|perm(Start|End)|\w+Range(Start|End)|lastRenderedPageBreak|(foot|end)noteRef(erence)?|commentReference|annotationRef|delInstrText|fldChar|instrText|fldData|del|moveFrom|Choice|Fallback)$/;

type Content = Omit<Span, 'textStyles'>;

/** The complex fields whose result a piece of a run is part of. */
function fieldsAround(node: Word.Node | undefined): readonly Field[] {
  if (!node || 'fields' in node) return node?.fields ?? [];
  return 'children' in node ? fieldsAround(node.children.find(({ kind }) => kind !== 'opaque')) : [];
}

/** Reads the content of paragraphs as it is with all tracked changes accepted. */
export class RunReader {
  constructor(
    private readonly document: WordDocument,
    private readonly styles: WordStyles,
    private readonly bookmarks: Bookmarks,
    private readonly omissions: Omissions,
  ) {}

  read(nodes: readonly Word.Node[], from: Word.Paragraph, into: Paragraph, link?: string): void {
    for (const node of nodes) {
      const { element } = node;
      if (node.kind === 'run') this.run(node, from, into, link);
      else if (element.name.startsWith('bookmark')) this.bookmarks.note(element);
      else if (isRemoved(node) || element.name === 'Fallback')
        for (const end of element.descendants('bookmarkEnd')) this.bookmarks.note(end);
      else if (!('children' in node)) this.noteUnshown(node);
      else if (node.kind === 'simpleField' && !node.field.hasResult) {
        this.noteField(node.field);
        if (node.field.computedText) into.spans.push({ text: node.field.computedText, textStyles: '', link });
      } else {
        if (!CONTAINER.test(element.name)) this.omissions.name(`<${element.tag}>`);
        const own = node.kind === 'hyperlink' ? node.link : node.kind === 'simpleField' ? node.field.link : undefined;
        this.read(node.children, from, into, this.address(own) ?? link);
      }
    }
  }

  private target(element: XmlElement | undefined, attribute: string): string | undefined {
    return this.document.target(this.document.body.part, element?.attribute(attribute, RELATIONSHIP_NAMESPACES));
  }

  private address(link: Link | undefined): string | undefined {
    if (!link?.anchor) return link?.address === '' ? undefined : link?.address;
    return link.address ? `${link.address}#${link.anchor}` : this.bookmarks.linkTo(link.anchor);
  }

  private run(run: Word.Run, from: Word.Paragraph, into: Paragraph, outerLink: string | undefined): void {
    let textStyles: string | undefined;
    const { isHidden } = run;
    for (const piece of run.children) {
      const content = this.content(piece);
      if (!content) continue;
      const { text, picture } = content;
      if (isHidden) this.omissions.hide(picture ? `🖼 ${picture.alt}` : text, into);
      else {
        const link = outerLink ?? this.address(fieldsAround(piece).findLast((field) => field.link)?.link);
        textStyles ??= this.styles.textStylesOf(run, from);
        into.spans.push(
          picture ? { text, textStyles, link: content.link ?? link, picture } : { text, textStyles, link },
        );
        this.bookmarks.cover(into);
      }
    }
  }

  private content(piece: Word.Node): Content | undefined {
    if (piece.kind === 'drawing' || piece.element.element('Choice')?.element('drawing'))
      return this.picture(piece.element);
    if (piece.kind === 'fieldMark' && piece.type === 'begin') this.noteField(piece.field);
    let text = textOf(piece, this.noteUnshown);
    if (text.includes(UNKNOWN_SYMBOL)) {
      const unknown = nodesIn([piece], 'text').flatMap(({ unknownSymbols }) => unknownSymbols);
      for (const symbol of unknown) this.omissions.name(symbol);
      if (unknown.length > 0) text = text.replaceAll(UNKNOWN_SYMBOL, '');
    }
    return text ? { text } : undefined;
  }

  private readonly noteUnshown = ({ element: { name, tag } }: Word.Node): '' => {
    if (name === 'br') this.styles.dropped.add('pageBreaks');
    else if (name.startsWith('oMath')) this.styles.dropped.add('drawings');
    else if (!UNSEEN_MARKUP.test(name)) this.omissions.name(`<${tag}>`);
    return '';
  };

  private noteField({ hasResult, computedText, code }: Field): void {
    if (!hasResult && computedText === undefined) this.omissions.name(`{${code.trim()}}`);
  }

  private picture(element: XmlElement): Content | undefined {
    const first = (name: string): XmlElement | undefined => element.descendants(name)[0];
    const part = this.target(first('blip'), 'embed') ?? this.target(first('imagedata'), 'id') ?? '';
    const bytes = this.document.docx.parts.get(part);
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
