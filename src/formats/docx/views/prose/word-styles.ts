import type { XmlElement } from '../../../../xml/element';
import { isOn, wordAttribute } from '../../package/canonical';
import type { Package } from '../../package/package';
import { ListCounter } from './list-counter';
import { type DroppedKind, type Mark, MARKS, type Shape, type Style } from '../../../prose/model';
import { isSymbolFont } from '../../model/symbols';

/** By the English names, which files have whatever Word's language. */
const STYLE_NAMES: [RegExp, Style][] = [
  [/^title$/, 'h1'],
  [/^(intense )?quot(e|ations)$|^block /, 'quote'],
  [/preformatted|^plain text$/, 'pre'],
  [/^(normal|standard|body text|text body|list|table|no spacing)/, 'p'],
];
const KNOWN_CHARACTER_STYLES = /link|page part|html code|strong|emphasis|default|annotation|listlabel/;

/** Direct formatting that HTML doesn't get: the element, its attribute, the values that mean none, and what to call it. */
const EXTRAS: [string, string, RegExp, DroppedKind][] = [
  ['color', 'val', /^(auto|000000)$/, 'colours'],
  ['highlight', 'val', /^none$/, 'colours'],
  ['shd', 'fill', /^(auto|FFFFFF)$/i, 'colours'],
  ['sz', 'val', /^$/, 'fonts'],
  ['rFonts', 'ascii', /Emoji|Symbol|dings|^MS Gothic$/, 'fonts'],
  ['jc', 'val', /^(left|start)$/, 'alignment'],
  ['ind', 'left', /^0$/, 'spacing'],
  ['ind', 'firstLine', /^0$/, 'spacing'],
  ['spacing', 'line', /^240$/, 'spacing'],
  ['spacing', 'before', /^0$/, 'spacing'],
];

/** The properties of a run, and of what it stands in. */
export interface RunPlace {
  run?: XmlElement;
  paragraph?: XmlElement;
  table?: XmlElement;
}

/** What a document's styles and numbering mean. */
export class WordStyles {
  readonly dropped = new Set<DroppedKind>();
  private readonly styles = new Map<string | undefined, XmlElement>();
  private readonly defaults: (XmlElement | undefined)[];
  private readonly lineages = new Map<string | undefined, XmlElement[]>();
  private readonly counter: ListCounter;
  private readonly normal: XmlElement[];
  /** Few documents have such styles, and looking through them for each run is slow. */
  private readonly mayHide: boolean;
  private readonly maySymbolise: boolean;

  constructor(docx: Package) {
    const part = (kind: string): XmlElement | undefined => docx.xml(docx.related(docx.main, kind)[0]);
    for (const style of part('styles')?.elements('style') ?? [])
      this.styles.set(wordAttribute(style, 'styleId'), style);
    this.defaults = part('styles')?.element('docDefaults')?.elements() ?? [];
    this.counter = new ListCounter(part('numbering'));
    const all = part('styles')?.descendants() ?? [];
    this.mayHide = all.some(({ name }) => /^(vanish|webHidden|specVanish)$/.test(name));
    this.maySymbolise = all.some(
      (element) => element.name === 'rFonts' && isSymbolFont(wordAttribute(element, 'ascii')),
    );
    this.normal = [...this.styles.values()].filter(
      (style) =>
        wordAttribute(style, 'type') === 'paragraph' && /^(1|true|on)$/.test(wordAttribute(style, 'default') ?? ''),
    );
  }

  /** A style and those it is based on. */
  private lineage(reference: XmlElement | undefined): XmlElement[] {
    const known = this.lineages.get(wordAttribute(reference));
    if (known) return known;
    const chain: XmlElement[] = [];
    this.lineages.set(wordAttribute(reference), chain);
    for (
      let style = this.styles.get(wordAttribute(reference));
      style && !chain.includes(style);
      style = this.styles.get(wordAttribute(style.element('basedOn')))
    )
      chain.push(style);
    return chain;
  }

  private nameOf(reference: XmlElement | undefined): string {
    const id = wordAttribute(reference);
    return (wordAttribute(this.styles.get(id)?.element('name')) ?? id ?? '').toLowerCase();
  }

  /** Call it once for each paragraph, in their order: it counts those that are shown as items of lists. */
  shapeOf(properties: XmlElement | undefined, isShown: boolean): Shape {
    const name = this.nameOf(properties?.element('pStyle')) || 'normal';
    const lineage = this.lineage(properties?.element('pStyle'));
    const inherited = (key: string): XmlElement | undefined =>
      [properties, ...lineage.map((style) => style.element('pPr'))].map((holder) => holder?.element(key)).find(Boolean);
    const outline = Number(/^heading ?(\d)/.exec(name)?.[1] ?? Number(wordAttribute(inherited('outlineLvl')) ?? 9) + 1);
    const style: Style | undefined =
      outline < 10 ? `h${Math.min(outline, 6)}` : STYLE_NAMES.find(([pattern]) => pattern.test(name))?.[1];
    if (!style) this.dropped.add('styles');
    // A heading's own numbering is no list.
    const numbering = [properties, ...lineage.map((holder) => holder.element('pPr'))].map((holder) =>
      holder?.element('numPr'),
    );
    const setting = (key: string): string | undefined =>
      wordAttribute(numbering.map((holder) => holder?.element(key)).find(Boolean));
    const counted = isShown ? this.counter.next(setting('numId'), Number(setting('ilvl'))) : undefined;
    const list = outline < 10 && !numbering[0] ? undefined : counted;
    this.noteExtras(properties, list ? [properties] : lineage.map((holder) => holder.element('pPr')), ['ind']);
    this.noteExtras(
      properties,
      lineage.map((holder) => holder.element('pPr')),
      ['jc', 'spacing', 'shd'],
    );
    if (isOn(properties?.element('pageBreakBefore')) || properties?.element('sectPr')) this.dropped.add('pageBreaks');
    return { style: style ?? 'p', list, isTableHeading: name === 'table heading' };
  }

  /** For the run's own style, its paragraph's and its table's, the nearest such property. */
  private fromStyles(key: string, { run, paragraph, table }: RunPlace): (XmlElement | undefined)[] {
    const ofParagraph = paragraph?.element('pStyle');
    return [
      this.lineage(run?.element('rStyle')),
      ofParagraph ? this.lineage(ofParagraph) : this.normal,
      this.lineage(table?.element('tblStyle')),
    ].map((lineage) => lineage.map((style) => style.element('rPr')?.element(key)).find(Boolean));
  }

  private byDefault(key: string): XmlElement | undefined {
    return this.defaults.map((holder) => holder?.element('rPr')?.element(key)).find(Boolean);
  }

  /** The run's own word counts. Otherwise two styles that both hide it cancel out, as with bold. */
  isHidden(place: RunPlace): boolean {
    if (!place.run && !this.mayHide) return false;
    return ['vanish', 'webHidden', 'specVanish'].some((key) => {
      const direct = place.run?.element(key);
      if (direct || !this.mayHide) return isOn(direct);
      return isOn(this.byDefault(key)) || this.fromStyles(key, place).filter(isOn).length % 2 === 1;
    });
  }

  symbolFontOf(place: RunPlace): string | undefined {
    const direct = place.run?.element('rFonts');
    if (!direct && !this.maySymbolise) return undefined;
    const holders = this.maySymbolise ? [direct, ...this.fromStyles('rFonts', place)] : [direct];
    const font = holders.map((fonts) => wordAttribute(fonts, 'ascii') ?? wordAttribute(fonts, 'hAnsi')).find(Boolean);
    return isSymbolFont(font) ? font : undefined;
  }

  /** Whether a table's style sets its first row apart, and the table lets it. */
  showsHeader(table: XmlElement | undefined): boolean {
    const look = table?.element('tblLook');
    const isWanted =
      /^(1|true|on)$/.test(wordAttribute(look, 'firstRow') ?? '') ||
      (parseInt(wordAttribute(look) ?? '', 16) & 0x20) > 0;
    const forms = this.lineage(table?.element('tblStyle')).flatMap((style) => style.elements('tblStylePr'));
    return isWanted && forms.some((form) => wordAttribute(form, 'type') === 'firstRow');
  }

  marksOf(properties: XmlElement | undefined, paragraph: XmlElement | undefined): string {
    if (!properties) return '';
    const name = this.nameOf(properties.element('rStyle'));
    const fromStyle = this.lineage(properties.element('rStyle')).map((style) => style.element('rPr'));
    const holders = name.includes('link') ? [properties] : [properties, ...fromStyle];
    const find = (key: string): XmlElement | undefined => holders.map((holder) => holder?.element(key)).find(Boolean);
    const position = wordAttribute(find('vertAlign'));
    // A run has one style, so LibreOffice may give code in a link only its font.
    const isCodeInLink =
      name.includes('link') && wordAttribute(properties.element('rFonts'), 'ascii') === 'Courier New';
    const has: Record<Mark, boolean> = {
      b: isOn(find('b')),
      i: isOn(find('i')),
      u: isOn(find('u')),
      s: isOn(find('strike')) || isOn(find('dstrike')),
      _: position === 'subscript',
      '^': position === 'superscript',
      c: name === 'html code' || isCodeInLink,
    };
    if (name && !KNOWN_CHARACTER_STYLES.test(name)) this.dropped.add('styles');
    if (['caps', 'smallCaps'].some((key) => isOn(properties.element(key)))) this.dropped.add('fonts');
    const fromParagraph = this.lineage(paragraph?.element('pStyle')).map((style) => style.element('rPr'));
    this.noteExtras(
      properties,
      [...fromStyle, ...fromParagraph],
      ['color', 'highlight', 'shd', ...(isCodeInLink ? [] : ['sz', 'rFonts'])],
    );
    return MARKS.filter((mark) => has[mark]).join('');
  }

  /** Word processors repeat a style's values as direct formatting, which is then nothing of the user's. */
  noteExtras(direct: XmlElement | undefined, inherited: (XmlElement | undefined)[], keys: string[]): void {
    if (!direct?.elements().some(({ name }) => keys.includes(name))) return;
    for (const [key, attribute, none, kind] of EXTRAS) {
      const value = keys.includes(key) ? wordAttribute(direct.element(key), attribute) : undefined;
      if (value === undefined || none.test(value)) continue;
      const holders = [...inherited, ...this.defaults.flatMap((holder) => holder?.elements() ?? [])];
      if (value !== holders.map((holder) => wordAttribute(holder?.element(key), attribute)).find(Boolean))
        this.dropped.add(kind);
    }
  }
}
