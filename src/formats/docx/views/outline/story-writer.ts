import type { XmlElement } from '../../../../xml/element';
import type { Detail, DetailKind, Emphasis, Passage, Piece, Story as OutlineStory } from '../../../review/outline';
import type { WordDocument } from '../../model/document';
import type { Field, Link } from '../../model/fields';
import type * as Model from '../../model/nodes';
import { wordAttribute } from '../../package/canonical';
import { RELATIONSHIP_NAMESPACES } from '../../package/namespaces';
import { type ContentKeys, misplacement } from './content-keys';
import { drawingPiece, kindOfDrawing, twinKey } from './drawings';
import { emphasisOf, formattingDetails, isTracked, propertyDetail } from './formatting-details';
import { hasShading, isShadedCell, isUnreadable, shownAsHidden } from './unreadable';

/** Not their numbers, or one new note would change all that follow. */
const NOTE_MARKS: Partial<Record<string, string>> = { footnoteReference: '†', endnoteReference: '‡' };
const COMMENT_MARK = '✎';
/** Word writes such a field as a `hyperlink` element or the other way round, as it likes. */
const PLAIN_LINK = /^HYPERLINK( "[^"]*")?( \\l "[^"]*")?$/;
/** What a form's field or control holds, which shows as its text. */
const FORM_VALUE = /^(checked|result|showingPlcHdr)$/;

const OPAQUE: [RegExp, Omit<Detail, 'key'>][] = [
  [/^(sectPr|br)$/, { kind: 'layout' }],
  [/^oMath/, { kind: 'formula' }],
  [/^bookmark/, { kind: 'bookmark' }],
  [/^perm(Start|End)$/, { kind: 'restriction' }],
  [/^(altChunk|subDoc|contentPart)$/, { kind: 'embedded' }],
  [/^(fldChar|instrText)$/, { kind: 'field' }],
  [/^sdtEndPr$/, { kind: 'form' }],
  [/^commentRange/, { kind: 'markup', shownAs: 'any' }],
  [/^(footnote|endnote|annotation)Ref$/, { kind: 'markup', shownAs: 'shape' }],
];

/** What the nodes around a node say of it. */
interface Around {
  part: string;
  table?: number;
  cell?: Passage['cell'];
  /** Those of the tables, rows and cells. */
  ofPassage: readonly Detail[];
  ofText: readonly Detail[];
  emphasis: readonly Emphasis[];
  link?: string;
  isShaded: () => boolean;
}

function addressOf(link: Link | undefined): string | undefined {
  return (link && link.address + (link.anchor ? `#${link.anchor}` : '')) || undefined;
}

const linkIn = (fields: readonly Field[]): string | undefined => addressOf(fields.findLast(({ link }) => link)?.link);

/** Turns stories of the model into the passages of one story of an outline. Each node is shown, or becomes a detail. */
export class StoryWriter {
  private readonly passages: Passage[] = [];
  private pieces: Piece[] = [];
  private tables = 0;
  /** The last piece of a field's code, which the next one may continue. */
  private code: { detail: Detail; piece: Piece | undefined; look: string } | undefined;

  /** `meet` learns of the notes and text boxes that the text leads to. */
  constructor(
    private readonly document: WordDocument,
    private readonly keys: ContentKeys,
    private readonly meet: (story: Model.Story) => void,
  ) {}

  /** `remark` is anything else that tells this story from others. */
  add({ kind, element, part, children }: Model.Story, remark = ''): void {
    const key = element.name + this.keys.ofAttributes(element, part) + remark;
    this.mark({ kind: 'markup', key, shownAs: 'shape' });
    const { docx, body } = this.document;
    // The fill of a text box or of the page may be dark.
    const isShaded = (): boolean => kind === 'textBox' || docx.xml(body.part)?.element('background') !== undefined;
    this.nodes(children, { part, ofPassage: [], ofText: [], emphasis: [], isShaded });
  }

  finish(): Pick<OutlineStory, 'passages' | 'ending'> {
    const { passages, pieces } = this;
    return pieces.some(({ text }) => text)
      ? { passages: [...passages, { pieces, style: '', details: [] }], ending: [] }
      : { passages, ending: pieces.flatMap(({ details }) => details) };
  }

  /** Something invisible at this place. Its run's formatting shows no more than it does. */
  private mark(detail: Detail, around?: Around): void {
    if (!detail.key) return;
    const others = (around?.ofText ?? []).map((other) => ({
      ...other,
      kind: other.kind === 'formatting' ? detail.kind : other.kind,
      shownAs: detail.shownAs ?? other.shownAs,
    }));
    this.pieces.push({ text: '', emphasis: [], details: [detail, ...others] });
  }

  private show(text: string, { emphasis, link, ofText }: Around, own: readonly Detail[] = [], ownLink = link): void {
    if (text)
      this.pieces.push({ text, emphasis, link: ownLink, details: own.length > 0 ? [...ofText, ...own] : ofText });
  }

  private nodes(nodes: readonly Model.Node[], around: Around): void {
    for (const node of nodes) this.node(node, around);
  }

  private node(node: Model.Node, around: Around): void {
    if (node.kind === 'text') this.text(node, around);
    else if (node.kind === 'run') this.run(node, around);
    else if (node.kind === 'paragraph') this.paragraph(node, around);
    else if (node.kind === 'table' || node.kind === 'row' || node.kind === 'cell') this.tablePart(node, around);
    else if (node.kind === 'hyperlink') this.hyperlink(node, around);
    else if (node.kind === 'simpleField') this.simpleField(node, around);
    else if (node.kind === 'fieldMark') this.fieldMark(node, around);
    else if (node.kind === 'noteReference') this.noteReference(node, around);
    else if (node.kind === 'drawing') this.drawing(node, around);
    else if (node.kind === 'trackedChange') this.trackedChange(node, around);
    else if (node.kind === 'contentControl') this.contentControl(node, around);
    else if (node.kind === 'opaque') this.opaque(node.element, around);
    else if (node.element.name === 'AlternateContent') this.alternatives(node, around);
    else this.wrapper(node, 'markup', around);
  }

  private run(node: Model.Run, around: Around): void {
    const isHidden = isUnreadable(node, around.isShaded);
    const own = formattingDetails(this.keys, around.part, node, 'formatting');
    const ofText = [...around.ofText, ...(isHidden ? own.map(shownAsHidden) : own)];
    this.nodes(node.children, { ...around, ofText, emphasis: emphasisOf(node, isHidden) });
  }

  private trackedChange({ kind, element, isRemoved, children }: Model.TrackedChange, around: Around): void {
    const { keys } = this;
    const key = isRemoved ? keys.of(element, around.part) : element.name + keys.ofAttributes(element, around.part);
    if (isRemoved) this.mark({ kind, key });
    else this.nodes(children, { ...around, ofText: [...around.ofText, { kind, key }] });
  }

  private contentControl(node: Model.ContentControl, around: Around): void {
    if (node.direct) {
      this.formElement(node.direct, around.part);
      this.mark({ kind: 'form', key: misplacement(node.element, node.direct) });
    }
    this.wrapper(node, 'form', around);
  }

  private opaque(element: XmlElement, around: Around): void {
    const known = OPAQUE.find(([names]) => names.test(element.name))?.[1];
    const kind = isTracked(element) ? 'trackedChange' : 'markup';
    this.mark({ kind, ...known, key: this.keys.of(element, around.part) }, around);
  }

  private paragraph(node: Model.Paragraph, around: Around): void {
    this.nodes(node.children, { ...around, isShaded: () => hasShading(node.properties) || around.isShaded() });
    for (const section of node.direct?.elements('sectPr') ?? []) this.opaque(section, around);
    this.passages.push({
      pieces: this.pieces,
      style: node.styleName,
      heading: node.heading,
      label: node.listItem?.label || undefined,
      cell: around.cell,
      details: [...around.ofPassage, ...formattingDetails(this.keys, around.part, node, 'layout')],
    });
    this.pieces = [];
  }

  private tablePart(node: Model.Table | Model.Row | Model.Cell, around: Around): void {
    const { keys } = this;
    const isProperty = ({ element }: Model.Node): boolean => /^(tblGrid|tblPrEx)$/.test(element.name);
    const ofPassage = [
      ...around.ofPassage,
      ...formattingDetails(keys, around.part, node, 'layout'),
      ...node.children
        .filter(isProperty)
        .flatMap(({ element }): Detail[] => [
          ...propertyDetail(keys, around.part, element, 'layout'),
          { kind: 'layout', key: misplacement(node.element, element), shownAs: 'shape' },
        ]),
    ];
    const table = node.kind === 'table' ? ++this.tables : (around.table ?? 0);
    const cell = node.kind === 'cell' ? { table, row: node.row + 1, column: node.column + 1 } : around.cell;
    const isShaded = (): boolean => (node.kind === 'cell' && isShadedCell(node)) || around.isShaded();
    const count = this.passages.length;
    this.mark({ kind: 'layout', key: node.kind, shownAs: 'shape' });
    this.nodes(
      node.children.filter((child) => !isProperty(child)),
      { ...around, ofPassage, table, cell, isShaded },
    );
    // Without a paragraph, nothing else would carry its details.
    if (this.passages.length > count) return;
    this.passages.push({ pieces: this.pieces, style: '', cell, details: ofPassage });
    this.pieces = [];
  }

  private text({ element, text, isCode, fields }: Model.Text, around: Around): void {
    if (isCode) {
      this.fieldCode(text, undefined, around);
      return;
    }
    const own: Detail[] = [];
    const key =
      this.keys.ofAttributes(element, around.part) +
      element
        .elements()
        .map(({ tag }) => tag)
        .join();
    if (key || element.name !== 't')
      own.push({
        kind: 'formatting',
        key: element.name + key,
        shownAs: key && !element.name.startsWith('sym') ? undefined : 'any',
      });
    const isPageNumber = fields.some(({ isLive, code }) => isLive && /PAGE/i.test(code)) && /^\d+$/.test(text);
    this.show(isPageNumber ? '#' : text, around, own, linkIn(fields) ?? around.link);
  }

  private hyperlink({ element, link, children }: Model.Hyperlink, around: Around): void {
    const { keys } = this;
    const type = keys.follow(around.part, element.attribute('id', RELATIONSHIP_NAMESPACES))?.kind ?? 'hyperlink';
    const key = keys.ofAttributes(element, around.part, /^(id|anchor)$/) + (type === 'hyperlink' ? '' : type);
    const count = this.pieces.length;
    const ofText = key ? [...around.ofText, { kind: 'field', key, shownAs: 'link' } as const] : around.ofText;
    this.nodes(children, { ...around, ofText, link: addressOf(link) });
    if (!this.pieces.slice(count).some(({ text }) => text))
      this.mark({ kind: 'field', key: `link ${addressOf(link) ?? ''}${key}` });
  }

  private simpleField({ element, field, children }: Model.SimpleField, around: Around): void {
    const shownAs = field.link && 'link';
    const inner = { ...around, link: addressOf(field.link) ?? around.link };
    this.mark({ kind: 'field', key: `field${this.keys.ofAttributes(element, around.part)}`, shownAs });
    this.nodes(children, inner);
    if (!field.hasResult) this.show(field.computedText ?? '', inner);
    this.mark({ kind: 'field', key: 'end', shownAs });
  }

  private fieldMark({ element, field, type, text, fields }: Model.FieldMark, around: Around): void {
    const isPlainLink =
      field.isEnded && field.isSeparated && PLAIN_LINK.test(field.plainCode) && !element.elements()[0];
    if (isPlainLink && !this.keys.ofAttributes(element, around.part, /^fldCharType$/)) return;
    const shownAs = field.link && 'link';
    const extra = type === 'code' && (this.keys.ofAttributes(element, around.part) || element.elements()[0]);
    this.show(text, around, [], linkIn(fields) ?? around.link);
    if (type === 'code' && !extra) this.fieldCode(element.text(), shownAs, around);
    else if (element.element('ffData')) this.formElement(element, around.part, around);
    else this.mark({ kind: 'field', key: this.keys.of(element, around.part), shownAs }, around);
  }

  /** Word cuts a code into runs as it likes. */
  private fieldCode(text: string, shownAs: Detail['shownAs'], around: Around): void {
    const look = around.ofText.map(({ key }) => key).join('');
    if (this.code && this.code.piece === this.pieces.at(-1) && this.code.look === look) this.code.detail.key += text;
    else {
      const detail: Detail = { kind: 'field', key: `code ${text}`, shownAs };
      this.mark(detail, around);
      this.code = { detail, piece: this.pieces.at(-1), look };
    }
  }

  /** Its value is kept apart, so that ticking a box is shown and not announced as well. */
  private formElement(element: XmlElement, part: string, around?: Around): void {
    const { keys } = this;
    const key = keys.of(element, part, (inner) => {
      if (inner.name === 'date')
        return `date${keys.ofAttributes(inner, part, /^fullDate$/)}${keys.ofChildren(inner, part)}`;
      return FORM_VALUE.test(inner.name) ? '' : undefined;
    });
    const values = element.descendants().filter(({ name }) => name === 'date' || FORM_VALUE.test(name));
    this.mark({ kind: 'form', key }, around);
    for (const value of values)
      this.mark({ kind: 'form', key: wordAttribute(value, 'fullDate') ?? keys.of(value, part), shownAs: 'any' });
  }

  private noteReference({ element, story }: Model.NoteReference, around: Around): void {
    if (story) this.meet(story);
    const key = this.keys.of(element, around.part) + (story ? '' : ' missing');
    this.show(NOTE_MARKS[element.name] ?? COMMENT_MARK, around, [{ kind: 'markup', key, shownAs: 'any' }]);
  }

  private drawing(node: Model.Drawing, around: Around): void {
    for (const box of node.textBoxes) this.meet(box);
    const { text, details, picture, link } = drawingPiece(this.document, this.keys, around.part, node);
    const outer = linkIn(node.fields) ?? around.link;
    // Word gives a new picture's run a formatting of its own.
    const ofRun = around.ofText.map((it): Detail =>
      it.kind === 'formatting' ? { ...it, shownAs: it.shownAs ?? 'picture' } : it,
    );
    if (picture)
      this.pieces.push({
        text,
        picture,
        emphasis: around.emphasis,
        link: link ?? outer,
        details: [...ofRun, ...details],
      });
    else for (const detail of details) this.mark({ ...detail, key: detail.key + (outer ?? '') }, around);
  }

  private wrapper(
    { element, children }: Model.Group | Model.Ruby | Model.ContentControl,
    kind: DetailKind,
    around: Around,
  ): void {
    const attributes = this.keys.ofAttributes(element, around.part);
    const key = element.name === 'sdtContent' && !attributes ? '' : element.name + attributes;
    this.mark({ kind, key });
    this.nodes(children, around);
    this.mark({ kind, key: key && `/${element.name}`, isBorder: true });
  }

  private alternatives({ element, children }: Model.Group | Model.Ruby, around: Around): void {
    const { keys } = this;
    const { part } = around;
    const chosen = children.find(({ kind }) => kind === 'group')?.element;
    const isSymbol = chosen?.element('symEx') !== undefined;
    const about: Omit<Detail, 'key'> = isSymbol ? { kind: 'markup', shownAs: 'any' } : { kind: kindOfDrawing(element) };
    this.mark({ ...about, key: keys.ofAttributes(element, part) });
    for (const branch of children) {
      const key =
        branch.kind === 'group'
          ? branch.element.name + keys.ofAttributes(branch.element, part)
          : twinKey(keys, part, branch.element, chosen);
      this.mark({ ...about, key });
      if (branch.kind === 'group') this.nodes(branch.children, around);
    }
  }
}
