import type { XmlElement } from '../../../xml/element';
import { canonical, wordAttribute } from '../package/canonical';
import type { Field } from './fields';
import { type Formatting, inherited, type Properties, type RunStyles } from './formatting';
import type { ListItem } from './list-counter';
import type { Cell, Node, Paragraph, Row, Run, Table, Text } from './nodes';
import { shownIn, symbolIn, UNKNOWN_SYMBOL } from './symbols';
import { type CellEdges, cellStyles } from './table-styles';

// The nodes that work something out from styles and lists. They do so when asked, since most views ask for little.

/** What a node needs of the story that it is in. */
export interface Surroundings {
  readonly formatting: Formatting;
  listItemOf: (paragraph: Paragraph) => ListItem | undefined;
}

export const CHARACTERS = new Map([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['softHyphen', '\u00ad'],
  ['noBreakHyphen', '\u2011'],
]);

/** Whether the properties of a paragraph mark, a row or a cell say that a tracked change removes it. */
export function marksRemoval(properties: XmlElement | undefined): boolean {
  return properties?.elements().some(({ name }) => /^(del|moveFrom|cellDel)$/.test(name)) ?? false;
}

export class ParagraphNode implements Paragraph {
  readonly kind = 'paragraph';
  readonly direct: XmlElement | undefined;
  children: readonly Node[] = [];

  constructor(
    readonly element: XmlElement,
    readonly cell: Cell | undefined,
    private readonly story: Surroundings,
  ) {
    this.direct = element.element('pPr');
  }

  get styles(): readonly XmlElement[] {
    return this.story.formatting.stylesOf(this.direct);
  }

  get styleName(): string {
    return this.story.formatting.nameOf(this.direct?.element('pStyle')) || 'normal';
  }

  get heading(): number | undefined {
    const outline = this.direct?.element('outlineLvl') ?? inherited(this.styles, 'pPr', 'outlineLvl');
    const level = Number(/^heading ?(\d)/.exec(this.styleName)?.[1] ?? Number(wordAttribute(outline) ?? 9) + 1);
    return level < 10 ? level : undefined;
  }

  get properties(): Properties {
    return this.story.formatting.ofParagraph([...(this.cell?.styles ?? []), ...this.styles], this.direct);
  }

  get mark(): Run {
    return new RunNode(this.element, this.direct?.element('rPr'), this, this.story);
  }

  get runsOn(): boolean {
    const { mark } = this;
    return marksRemoval(mark.direct) || mark.isHidden;
  }

  get listItem(): ListItem | undefined {
    return this.story.listItemOf(this);
  }
}

/** By the styles of the paragraph, and then by those of the cell and the direct properties. */
const knownProperties = new WeakMap<readonly XmlElement[], Map<string, Properties>>();

export class RunNode implements Run {
  readonly kind = 'run';
  children: readonly Node[] = [];

  constructor(
    readonly element: XmlElement,
    readonly direct: XmlElement | undefined,
    private readonly paragraph: Paragraph | undefined,
    private readonly story: Surroundings,
  ) {}

  get styles(): RunStyles {
    const own = this.story.formatting.chain(wordAttribute(this.direct?.element('rStyle')));
    return [own, this.paragraph?.styles ?? [], this.paragraph?.cell?.styles ?? []];
  }

  get properties(): Properties {
    const [, ofParagraph = [], ofCell = []] = this.styles;
    const known = knownProperties.get(ofParagraph) ?? new Map<string, Properties>();
    knownProperties.set(ofParagraph, known);
    const names = ofCell.map((style) => wordAttribute(style, 'styleId') ?? wordAttribute(style, 'type'));
    const key = names.join() + (this.direct ? canonical(this.direct) : '');
    const properties = known.get(key) ?? this.story.formatting.ofRun([...ofCell, ...ofParagraph], this.direct);
    known.set(key, properties);
    return properties;
  }

  isOn(name: string): boolean {
    return this.story.formatting.isOn(name, this.direct, this);
  }

  get isHidden(): boolean {
    return this.isOn('vanish') || this.isOn('webHidden') || this.isOn('specVanish');
  }

  get symbolFont(): string | undefined {
    return this.story.formatting.symbolFont(this.direct, this);
  }
}

export class TextNode implements Text {
  readonly kind = 'text';

  constructor(
    readonly element: XmlElement,
    private readonly run: Run,
    readonly fields: readonly Field[],
    readonly isCode: boolean,
  ) {}

  get text(): string {
    const { element } = this;
    if (element.name.startsWith('sym')) return symbolIn(...this.symbol) ?? UNKNOWN_SYMBOL;
    const character = CHARACTERS.get(element.name);
    if (character) return character;
    const [letters, font] = [element.text().replaceAll('\r', ''), this.run.symbolFont];
    return font ? shownIn(font, letters) : letters;
  }

  get unknownSymbols(): string[] {
    const isSymbol = this.element.name.startsWith('sym');
    const font = isSymbol ? this.symbol[0] : this.run.symbolFont;
    const letters = font && !isSymbol ? Array.from(this.element.text()) : [];
    return (isSymbol ? [this.symbol[1]] : letters.map((letter) => letter.codePointAt(0) ?? 0))
      .filter((code) => symbolIn(font, code) === undefined)
      .map((code) => `${font ?? ''} U+${code.toString(16).toUpperCase()}`);
  }

  private get symbol(): [font: string | undefined, code: number] {
    const value = (key: string): string | undefined => this.element.attribute(key, [this.element.ns]);
    return [value('font'), parseInt(value('char') ?? '', 16)];
  }
}

export class TableNode implements Table {
  readonly kind = 'table';
  readonly direct: XmlElement | undefined;
  readonly rows: Row[] = [];
  children: readonly Node[] = [];

  constructor(
    readonly element: XmlElement,
    private readonly story: Surroundings,
  ) {
    this.direct = element.element('tblPr');
  }

  get styles(): readonly XmlElement[] {
    return this.story.formatting.chain(wordAttribute(this.direct?.element('tblStyle')), 'table');
  }
}

export class CellNode implements Cell {
  readonly kind = 'cell';
  readonly direct: XmlElement | undefined;
  readonly row: number;
  readonly column: number;
  readonly columnSpan: number;
  readonly continuesAbove: boolean;
  readonly isRemoved: boolean;
  children: readonly Node[] = [];
  private readonly index: number;
  private knownStyles: XmlElement[] | undefined;

  /** It follows the cells that the table's last row has so far. */
  constructor(
    readonly element: XmlElement,
    readonly table: Table,
  ) {
    const row = table.rows.at(-1);
    const before = row?.cells.at(-1);
    this.direct = element.element('tcPr');
    this.row = table.rows.length - 1;
    this.index = row?.cells.length ?? 0;
    this.column = before
      ? before.column + before.columnSpan
      : Number(wordAttribute(row?.direct?.element('gridBefore'))) || 0;
    this.columnSpan = Number(wordAttribute(this.direct?.element('gridSpan'))) || 1;
    const merge = this.direct?.element('vMerge');
    this.continuesAbove = merge !== undefined && wordAttribute(merge) !== 'restart';
    this.isRemoved = marksRemoval(this.direct);
  }

  get edges(): CellEdges {
    const { rows } = this.table;
    const right = rows[this.row]?.cells.at(-1) === this;
    return { top: this.row === 0, bottom: this.row === rows.length - 1, left: this.index === 0, right };
  }

  get styles(): readonly XmlElement[] {
    return (this.knownStyles ??= cellStyles(this.table, this.edges, this.row, this.index));
  }
}
