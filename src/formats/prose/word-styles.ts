import type { XmlElement } from '../../xml/element';
import { isOn, wordAttribute } from '../docx/canonical';
import type { Package } from '../docx/package';
import { type DroppedKind, type Mark, MARKS, type Shape, type Style } from './model';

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
  ['rFonts', 'ascii', /Emoji|Symbol/, 'fonts'],
  ['jc', 'val', /^(left|start)$/, 'alignment'],
  ['ind', 'left', /^0$/, 'spacing'],
  ['ind', 'firstLine', /^0$/, 'spacing'],
  ['spacing', 'line', /^240$/, 'spacing'],
  ['spacing', 'before', /^0$/, 'spacing'],
];

/** What a document's styles and numbering mean. */
export class WordStyles {
  readonly dropped = new Set<DroppedKind>();
  private readonly styles = new Map<string | undefined, XmlElement>();
  private readonly defaults: (XmlElement | undefined)[];
  private readonly levels = new Map<string | undefined, XmlElement[]>();

  constructor(docx: Package) {
    const part = (kind: string): XmlElement | undefined => docx.xml(docx.related(docx.main, kind)[0]);
    for (const style of part('styles')?.elements('style') ?? [])
      this.styles.set(wordAttribute(style, 'styleId'), style);
    this.defaults = part('styles')?.element('docDefaults')?.elements() ?? [];
    const abstract = new Map(
      part('numbering')
        ?.elements('abstractNum')
        .map((list) => [wordAttribute(list, 'abstractNumId'), list]),
    );
    for (const list of part('numbering')?.elements('num') ?? []) {
      const inherited = abstract.get(wordAttribute(list.element('abstractNumId')))?.elements('lvl') ?? [];
      this.levels.set(wordAttribute(list, 'numId'), [...list.descendants('lvl'), ...inherited]);
    }
  }

  /** A style and those it is based on. */
  private lineage(reference: XmlElement | undefined): XmlElement[] {
    const chain: XmlElement[] = [];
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

  shapeOf(properties: XmlElement | undefined): Shape {
    const name = this.nameOf(properties?.element('pStyle')) || 'normal';
    const lineage = this.lineage(properties?.element('pStyle'));
    const inherited = (key: string): XmlElement | undefined =>
      [properties, ...lineage.map((style) => style.element('pPr'))].map((holder) => holder?.element(key)).find(Boolean);
    const outline = Number(/^heading ?(\d)/.exec(name)?.[1] ?? Number(wordAttribute(inherited('outlineLvl')) ?? 9) + 1);
    const style: Style | undefined =
      outline < 10 ? `h${Math.min(outline, 6)}` : STYLE_NAMES.find(([pattern]) => pattern.test(name))?.[1];
    if (!style) this.dropped.add('styles');
    // A heading's own numbering is no list.
    const list = this.listOf(outline < 10 ? properties?.element('numPr') : inherited('numPr'));
    this.noteExtras(properties, list ? [properties] : lineage.map((holder) => holder.element('pPr')), ['ind']);
    this.noteExtras(
      properties,
      lineage.map((holder) => holder.element('pPr')),
      ['jc', 'spacing', 'shd'],
    );
    if (isOn(properties?.element('pageBreakBefore')) || properties?.element('sectPr')) this.dropped.add('pageBreaks');
    return { style: style ?? 'p', list, isTableHeading: name === 'table heading' };
  }

  private listOf(numbering: XmlElement | undefined): Shape['list'] {
    const id = wordAttribute(numbering?.element('numId'));
    const level = wordAttribute(numbering?.element('ilvl')) ?? '0';
    const format = wordAttribute(
      this.levels
        .get(id)
        ?.find((definition) => wordAttribute(definition, 'ilvl') === level)
        ?.descendants('numFmt')[0],
    );
    if (!Number(id) || format === 'none') return undefined;
    return {
      level: Math.min(Math.max(Number(level) || 0, 0), 8),
      ordered: format !== undefined && format !== 'bullet',
      id: Number(id),
    };
  }

  marksOf(properties: XmlElement | undefined, paragraph: XmlElement | undefined): string {
    if (!properties) return '';
    const name = this.nameOf(properties.element('rStyle'));
    const fromStyle = this.lineage(properties.element('rStyle')).map((style) => style.element('rPr'));
    const holders = name.includes('link') ? [properties] : [properties, ...fromStyle];
    const find = (key: string): XmlElement | undefined => holders.map((holder) => holder?.element(key)).find(Boolean);
    const position = wordAttribute(find('vertAlign'));
    const has: Record<Mark, boolean> = {
      b: isOn(find('b')),
      i: isOn(find('i')),
      u: isOn(find('u')),
      s: isOn(find('strike')) || isOn(find('dstrike')),
      _: position === 'subscript',
      '^': position === 'superscript',
      c: name === 'html code',
    };
    if (name && !KNOWN_CHARACTER_STYLES.test(name)) this.dropped.add('styles');
    if (['caps', 'smallCaps', 'vanish'].some((key) => isOn(properties.element(key)))) this.dropped.add('fonts');
    const fromParagraph = this.lineage(paragraph?.element('pStyle')).map((style) => style.element('rPr'));
    this.noteExtras(properties, [...fromStyle, ...fromParagraph], ['color', 'highlight', 'shd', 'sz', 'rFonts']);
    return MARKS.filter((mark) => has[mark]).join('');
  }

  /** Word processors repeat a style's values as direct formatting, which is then nothing of the user's. */
  noteExtras(direct: XmlElement | undefined, inherited: (XmlElement | undefined)[], keys: string[]): void {
    for (const [key, attribute, none, kind] of EXTRAS) {
      const value = keys.includes(key) ? wordAttribute(direct?.element(key), attribute) : undefined;
      if (value === undefined || none.test(value)) continue;
      const holders = [...inherited, ...this.defaults.flatMap((holder) => holder?.elements() ?? [])];
      if (value !== holders.map((holder) => wordAttribute(holder?.element(key), attribute)).find(Boolean))
        this.dropped.add(kind);
    }
  }
}
