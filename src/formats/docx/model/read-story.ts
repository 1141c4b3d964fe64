import { XmlElement } from '../../../xml/element';
import { isOn, isWord, wordAttribute } from '../package/canonical';
import { RELATIONSHIP_NAMESPACES } from '../package/namespaces';
import { Field, OpenFields } from './fields';
import {
  CellNode,
  CHARACTERS,
  marksRemoval,
  ParagraphNode,
  RunNode,
  type Surroundings,
  TableNode,
  TextNode,
} from './formatted-nodes';
import type { Formatting } from './formatting';
import { ListCounter, type ListItem } from './list-counter';
import type { Cell, Node, Paragraph, Run, Story, StoryKind } from './nodes';
import { isRemoved, nodesIn, textOf } from './walk';

/** What a story needs of its document. */
export interface Library {
  readonly formatting: Formatting;
  target: (part: string, id: string | undefined) => string | undefined;
  noteFor: (reference: XmlElement) => Story | undefined;
  markOf: (reference: XmlElement) => string;
}

/** What an element stands in. */
interface Place {
  fields: OpenFields;
  table?: TableNode;
  /** The cells of the row so far. */
  cells?: Cell[];
  cell?: Cell;
  paragraph?: Paragraph;
  run?: Run;
}

const GROUP = /^(sdtContent|smartTag|customXml|dir|bdo|rt|rubyBase)$/;

/** Whether an element that we don't know has text of the story in it. */
function holdsContent(element: XmlElement): boolean {
  if (element.children.length === 0 || element.name.startsWith('oMath')) return false;
  return element.descendants('r').some(isWord);
}

/** Within a run, Word's newer forms are read only for drawings and symbols. */
function chosenBranch(alternatives: XmlElement, isInRun: boolean): XmlElement | undefined {
  const choice = alternatives.element('Choice');
  const isKnown = !isInRun || (choice?.element('drawing') ?? choice?.element('symEx'));
  return isKnown ? choice : alternatives.element('Fallback');
}

function textBoxElements(parent: XmlElement): XmlElement[] {
  return parent
    .elements()
    .flatMap((child) =>
      child.name === 'txbxContent' ? child : child.name === 'Fallback' ? [] : textBoxElements(child),
    );
}

function showsAnything({ children }: Paragraph): boolean {
  const drawings = ({ kind }: Node): string => (kind === 'drawing' ? kind : '');
  return nodesIn(children, 'run', isRemoved).some((run) => !run.isHidden && textOf(run, drawings) !== '');
}

/** The one reader of a Word file's text. It reads when the children are first asked for. */
export class StoryReader implements Story, Surroundings {
  private nodes: Node[] | undefined;
  private listItems: Map<Paragraph, ListItem | undefined> | undefined;
  /** Deleted fields pair up among themselves. */
  private readonly removedFields = new OpenFields();

  constructor(
    readonly kind: StoryKind,
    readonly part: string,
    readonly element: XmlElement,
    private readonly library: Library,
  ) {}

  get children(): readonly Node[] {
    return (this.nodes ??= this.readChildren(this.element, { fields: new OpenFields() }));
  }

  get formatting(): Formatting {
    return this.library.formatting;
  }

  listItemOf(paragraph: Paragraph): ListItem | undefined {
    if (this.formatting.lists.size === 0 && !this.formatting.numbering(paragraph.direct).id) return undefined;
    return (this.listItems ??= this.countListItems()).get(paragraph);
  }

  /** Paragraphs that run on into each other are one item, which is the first that shows anything. */
  private countListItems(): Map<Paragraph, ListItem | undefined> {
    const counter = new ListCounter(this.formatting.lists);
    const items = new Map<Paragraph, ListItem | undefined>();
    const isUnseen = (node: Node): boolean =>
      node.kind === 'run' || isRemoved(node) || (node.kind === 'row' && node.isHidden);
    let unfinished: Paragraph | undefined;
    for (const paragraph of nodesIn(this.children, 'paragraph', isUnseen)) {
      const { runsOn } = paragraph;
      const continues = unfinished !== undefined && unfinished.cell === paragraph.cell;
      const starts = !continues && (!runsOn || showsAnything(paragraph));
      const { id, level } = this.formatting.numbering(paragraph.direct);
      if (starts && id) items.set(paragraph, counter.next(id, Number(level)));
      unfinished = runsOn && (starts || continues) ? paragraph : undefined;
    }
    return items;
  }

  private readChildren(parent: XmlElement, place: Place, direct?: XmlElement): Node[] {
    const nodes: Node[] = [];
    for (const child of parent.children)
      if (child instanceof XmlElement && child !== direct) nodes.push(this.read(child, place));
    return nodes;
  }

  private read(element: XmlElement, place: Place): Node {
    const known = isWord(element) || element.name === 'symEx';
    const node = known
      ? ((place.run && this.readInRun(element, place, place.run)) ?? this.readParent(element, place))
      : undefined;
    if (node) return node;
    if (element.name === 'AlternateContent') {
      const chosen = chosenBranch(element, place.run !== undefined);
      const children = element
        .elements()
        .map((branch): Node => (branch === chosen ? this.group(branch, place) : { kind: 'opaque', element: branch }));
      return { kind: 'group', element, children };
    }
    return GROUP.test(element.name) || holdsContent(element) ? this.group(element, place) : { kind: 'opaque', element };
  }

  private group(element: XmlElement, place: Place): Node {
    return { kind: 'group', element, children: this.readChildren(element, place) };
  }

  private readParent(element: XmlElement, place: Place): Node | undefined {
    const { fields } = place;
    switch (element.name) {
      case 'r': {
        const run = new RunNode(element, element.element('rPr'), place.paragraph, this);
        run.children = this.readChildren(element, { fields, paragraph: place.paragraph, run }, run.direct);
        return run;
      }
      case 'p': {
        const paragraph = new ParagraphNode(element, place.cell, this);
        paragraph.children = this.readChildren(element, { fields, paragraph }, paragraph.direct);
        fields.endParagraph();
        return paragraph;
      }
      case 'tbl': {
        const table = new TableNode(element, this);
        table.children = this.readChildren(element, { fields, table }, table.direct);
        return table;
      }
      case 'tr':
        return place.table && this.readRow(element, fields, place.table);
      case 'tc': {
        if (!place.table || !place.cells) return undefined;
        const cell = new CellNode(element, place.table);
        place.cells.push(cell);
        cell.children = this.readChildren(element, { fields, cell }, cell.direct);
        return cell;
      }
      case 'hyperlink': {
        const address = this.library.target(this.part, element.attribute('id', RELATIONSHIP_NAMESPACES)) ?? '';
        const link = { address, anchor: wordAttribute(element, 'anchor') };
        return { kind: 'hyperlink', element, link, children: this.readChildren(element, place) };
      }
      case 'fldSimple':
        return { kind: 'simpleField', element, field: new Field(element), children: this.readChildren(element, place) };
      case 'sdt': {
        const direct = element.element('sdtPr');
        return { kind: 'contentControl', element, direct, children: this.readChildren(element, place, direct) };
      }
      case 'ins':
      case 'moveTo':
        return { kind: 'trackedChange', element, isRemoved: false, children: this.readChildren(element, place) };
      case 'del':
      case 'moveFrom': {
        const children = this.readChildren(element, { ...place, fields: this.removedFields });
        return { kind: 'trackedChange', element, isRemoved: true, children };
      }
    }
    return undefined;
  }

  private readRow(element: XmlElement, fields: OpenFields, table: TableNode): Node {
    const direct = element.element('trPr');
    const [cells, children]: [Cell[], Node[]] = [[], []];
    const isHidden = isOn(direct?.element('hidden'));
    const row = { kind: 'row' as const, element, direct, cells, children, isHidden, isRemoved: marksRemoval(direct) };
    table.rows.push(row);
    row.children = this.readChildren(element, { fields, table, cells }, direct);
    return row;
  }

  private readInRun(element: XmlElement, place: Place, run: Run): Node | undefined {
    const { name } = element;
    const { fields } = place;
    const { library } = this;
    if (name === 'br' && /page|column/.test(wordAttribute(element, 'type') ?? '')) return undefined;
    if (name === 't' || CHARACTERS.has(name) || /^(delText|sym|symEx)$/.test(name)) {
      const { inCode } = fields;
      if (inCode) inCode.code += CHARACTERS.get(name) ?? element.text();
      return new TextNode(element, run, fields.showing, inCode !== undefined);
    }
    if (name === 'fldChar' || name === 'instrText') {
      const mark = fields.note(element);
      return (
        mark && { kind: 'fieldMark', element, ...mark, fields: fields.showing.filter((each) => each !== mark.field) }
      );
    }
    if (/^(drawing|pict|object)$/.test(name)) {
      const textBoxes = textBoxElements(element).map((box) => new StoryReader('textBox', this.part, box, library));
      return { kind: 'drawing', element, textBoxes, fields: fields.showing };
    }
    if (name === 'ruby') return { kind: 'ruby', element, children: this.readChildren(element, place) };
    if (!/^(footnote|endnote|comment)Reference$/.test(name)) return undefined;
    return {
      kind: 'noteReference',
      element,
      get story() {
        return library.noteFor(element);
      },
      get mark() {
        return library.markOf(element);
      },
    };
  }
}
