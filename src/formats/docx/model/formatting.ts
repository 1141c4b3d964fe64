import { resolveName, type XmlElement } from '../../../xml/element';
import { canonical, isOn, wordAttribute } from '../package/canonical';
import { styleName } from '../package/entries';
import { levelOf, type List, listsIn } from './lists';
import { isSymbolFont } from './symbols';
import type { Package } from '../package/package';

/** Formatting as flat pairs, such as `spacing.after` and `200`. */
export type Properties = Record<string, string>;

const SIDES: Record<string, string> = { start: 'left', end: 'right' };
const SPELLINGS: Properties = { true: '1', on: '1', false: '0', off: '0', nil: 'none', ...SIDES };
/** Their attributes are inherited one by one. Any other property is replaced whole. */
const PIECEMEAL = /^(spacing|ind|rFonts|lang|framePr)$/;
const CONTAINER = /^(pBdr|tblBorders|tcBorders|tblCellMar|tcMar|pgBorders|footnotePr|endnotePr)$/;
/** Read in other ways, or a note that changes nothing. */
const NOT_FORMATTING = /^(rPr|sectPr|pStyle|rStyle|tblStyle|numPr|cnfStyle|noProof|webHidden|divId|\w+erReference)$/;

/** Values that mean the same as saying nothing. */
const DEFAULTS = new RegExp(
  `^(${[
    '(?!widowControl|overflowPunct|kinsoku|autoSpace|snapToGrid|wordWrap|adjustRightInd|outlineLvl|pgNumType.start)[^=]*=(0|none|auto|)',
    '(widowControl|overflowPunct|kinsoku|autoSpaceD[EN]|snapToGrid|wordWrap|adjustRightInd)=1',
    'tab0=left none|lang=en(-us)?|.*Bdr/\\w+.color=000000|jc=left|vAlign=top|vertAlign=baseline|spacing.line=240|outlineLvl=9|w=100|sz(Cs)?=20|textDirection=lrtb',
    'type=nextpage|pgSz.orient=portrait|cols.num=1|cols.equalWidth=1|docGrid.type=default|pgNumType.fmt=decimal',
    'shd=(clear|none)|gridSpan=1|tblLayout.type=autofit|trHeight.hRule=atleast|footnotePr/numFmt=decimal|endnotePr/numFmt=lowerroman',
  ].join('|')})$`,
);

function valueOf(text: string): string {
  const points = /^(-?[\d.]+)pt$/.exec(text)?.[1];
  return points ? String(Math.round(Number(points) * 20)) : (SPELLINGS[text] ?? text.toLowerCase());
}

function applyOne(properties: Properties, element: XmlElement, name: string): void {
  const own = Object.entries(element.attributes).map(([key, value]): [string, string] => {
    const attribute = resolveName(key, element.scope).name;
    return [SIDES[attribute] && name === 'ind' ? (SIDES[attribute] ?? '') : attribute, valueOf(value)];
  });
  const forget = (isGone: (key: string) => boolean): void => {
    for (const key of Object.keys(properties).filter(isGone)) Reflect.deleteProperty(properties, key);
  };
  if (!PIECEMEAL.test(name)) forget((key) => key === name || key.startsWith(`${name}.`));
  if (own.some(([attribute]) => /^(hanging|firstLine)$/.test(attribute)))
    forget((key) => /^ind\.(hanging|firstLine)$/.test(key));
  // A border that is not drawn has no width or colour.
  if (name.includes('/') && own.some(([attribute, value]) => attribute === 'val' && value === 'none'))
    own.splice(0, Infinity, ['val', 'none']);
  if (element.elements().length > 0) properties[name] = canonical(element);
  else if (own.length === 0 && !/^(spacing|ind|rFonts|lang|cols|pgNumType|docGrid)$/.test(name)) properties[name] = '1';
  for (const [attribute, value] of own) {
    // A theme's font takes the place of a named one, and the other way round.
    if (name === 'rFonts' && !/theme/i.test(attribute)) {
      if (own.some(([other]) => other.toLowerCase() === `${attribute.toLowerCase()}theme`)) continue;
    }
    const key = name === 'rFonts' ? attribute.replace(/theme$/i, '') : attribute;
    properties[key === 'val' ? name : `${name}.${key}`] = value;
  }
}

/** Later layers win. */
export function layered(layers: (XmlElement | undefined)[]): Properties {
  const properties: Properties = {};
  for (const element of layers.flatMap((layer) => layer?.elements() ?? [])) {
    if (NOT_FORMATTING.test(element.name)) continue;
    if (element.name === 'tabs') {
      for (const tab of element.elements()) {
        const kind = valueOf(wordAttribute(tab) ?? '');
        const leader = wordAttribute(tab, 'leader') ?? 'none';
        properties[`tab${valueOf(wordAttribute(tab, 'pos') ?? '')}`] =
          kind === 'clear' || kind === 'num' ? '' : `${kind} ${leader}`;
      }
    } else if (CONTAINER.test(element.name)) {
      for (const side of element.elements())
        applyOne(properties, side, `${element.name}/${SIDES[side.name] ?? side.name}`);
    } else applyOne(properties, element, element.name);
  }
  return properties;
}

/** Other programs have no means to edit these, and rewrite them as they like. */
export const WORD_ONLY =
  /^(tblLayout|tblW|hideMark|adjustRightInd|autoSpace|overflowPunct|kern|formProt|docGrid|rFonts\.(hAnsi|hint)|[\w/]+\.theme(Color|Shade|Tint|Fill)|documentProtection\.(?!edit|enforcement))/;

/** A text that is equal for formatting with the same effect. */
export function describe(properties: Properties, ...ignored: (RegExp | undefined)[]): string {
  return Object.entries(properties)
    .map((pair) => pair.join('='))
    .filter((pair) => !DEFAULTS.test(pair) && !ignored.some((pattern) => pattern?.test(pair)))
    .sort()
    .join(' ');
}

function latinFont(fonts: XmlElement | undefined): string | undefined {
  return wordAttribute(fonts, 'ascii') ?? wordAttribute(fonts, 'hAnsi');
}

/** The styles that apply to a run, by kind: its own, its paragraph's and its table's. Each chain has its strongest last. */
export type RunStyles = readonly (readonly XmlElement[])[];

/** The property `name` of the strongest style that has it. */
export function inherited(styles: readonly XmlElement[], holder: 'pPr' | 'rPr', name: string): XmlElement | undefined {
  return styles
    .findLast((style) => style.element(holder)?.element(name))
    ?.element(holder)
    ?.element(name);
}

/** Works out what formatting is in effect, from the defaults through styles and lists to the text itself. */
export class Formatting {
  readonly styles: Map<string | undefined, XmlElement>;
  readonly paragraphDefaults: XmlElement | undefined;
  readonly runDefaults: XmlElement | undefined;
  private readonly standard = new Map<string | undefined, XmlElement>();
  private readonly chains = new Map<XmlElement | undefined, XmlElement[]>();
  /** The run properties that any style sets. Looking through the styles of each run for the others would be slow. */
  private readonly styled = new Set<string>();
  private readonly hasSymbolStyle: boolean;
  private knownLists: Map<string, List> | undefined;
  private knownThemeFonts: Map<string, string | undefined> | undefined;
  private hyphenates: boolean | undefined;

  constructor(private readonly docx: Package) {
    const root = this.partOf('styles');
    this.styles = new Map(root?.elements('style').map((style) => [wordAttribute(style, 'styleId') ?? '', style]));
    this.paragraphDefaults = root?.element('docDefaults')?.element('pPrDefault')?.element('pPr');
    this.runDefaults = root?.element('docDefaults')?.element('rPrDefault')?.element('rPr');
    for (const style of this.styles.values())
      if (/^(1|true|on)$/.test(wordAttribute(style, 'default') ?? '') || styleName(style) === 'normal')
        this.standard.set(wordAttribute(style, 'type'), style);
    const properties = root?.descendants('rPr').flatMap((each) => each.elements()) ?? [];
    for (const { name } of properties) this.styled.add(name);
    this.hasSymbolStyle = properties.some((each) => each.name === 'rFonts' && isSymbolFont(latinFont(each)));
  }

  private partOf(kind: string): XmlElement | undefined {
    return this.docx.xml(this.docx.related(this.docx.main, kind)[0]);
  }

  get lists(): Map<string, List> {
    return (this.knownLists ??= listsIn(this.docx));
  }

  private get themeFonts(): Map<string, string | undefined> {
    return (this.knownThemeFonts ??= new Map(
      ['major', 'minor'].flatMap((role) => {
        const font = this.partOf('theme')?.descendants(`${role}Font`)[0]?.element('latin')?.attributes.typeface;
        return ['ascii', 'hansi'].map((script) => [role + script, font?.toLowerCase()] as const);
      }),
    ));
  }

  /** A style and those that it is based on, itself last. With a `type`, its default style stands in for a missing one. */
  chain(id: string | undefined, type?: 'paragraph' | 'table'): readonly XmlElement[] {
    let style = this.styles.get(id) ?? (type && this.standard.get(type));
    const known = this.chains.get(style);
    if (known) return known;
    const chain: XmlElement[] = [];
    this.chains.set(style, chain);
    for (; style && !chain.includes(style); style = this.styles.get(wordAttribute(style.element('basedOn'))))
      chain.unshift(style);
    return chain;
  }

  stylesOf(paragraph: XmlElement | undefined): readonly XmlElement[] {
    return this.chain(wordAttribute(paragraph?.element('pStyle')), 'paragraph');
  }

  /** The name of the style that a `pStyle` or `rStyle` refers to, or its id if the file lacks it. */
  nameOf(reference: XmlElement | undefined): string {
    const style = this.styles.get(wordAttribute(reference));
    return style ? styleName(style) : (wordAttribute(reference) ?? '').toLowerCase();
  }

  /** The list and level that a paragraph's properties or its styles name. */
  numbering(paragraph: XmlElement | undefined): { id: string; level: string } {
    const layers = [...this.stylesOf(paragraph).map((style) => style.element('pPr')), paragraph];
    const last = (name: string): string | undefined =>
      wordAttribute(layers.map((layer) => layer?.element('numPr')?.element(name)).findLast(Boolean));
    return { id: last('numId') ?? '', level: last('ilvl') ?? '0' };
  }

  /** Undefined unless the list itself defines a label for the paragraph's level. */
  listItem(paragraph: XmlElement | undefined): { list: List; level: string } | undefined {
    const { id, level } = this.numbering(paragraph);
    const list = this.lists.get(id);
    return list && wordAttribute(levelOf(list, level)?.element('lvlText')) ? { list, level } : undefined;
  }

  /** The run's own word counts. Otherwise two kinds of style that both turn it on cancel out. */
  isOn(name: string, direct: XmlElement | undefined, run: { styles: RunStyles }): boolean {
    const own = direct?.element(name);
    if (own || !this.styled.has(name)) return isOn(own);
    const setting = run.styles.filter((chain) => isOn(inherited(chain, 'rPr', name)));
    return isOn(this.runDefaults?.element(name)) || setting.length % 2 === 1;
  }

  symbolFont(direct: XmlElement | undefined, run: { styles: RunStyles }): string | undefined {
    let font = latinFont(direct?.element('rFonts'));
    if (this.hasSymbolStyle) for (const chain of run.styles) font ??= latinFont(inherited(chain, 'rPr', 'rFonts'));
    return isSymbolFont(font) ? font : undefined;
  }

  /** `styles` are those of the table, if any, and of the paragraph. */
  ofParagraph(styles: readonly XmlElement[], direct?: XmlElement): Properties {
    const item = direct && this.listItem(direct);
    const ofList = item && levelOf(item.list, item.level)?.element('pPr');
    const ofStyles = styles.map((style) => style.element('pPr'));
    const numbered = direct?.element('numPr')
      ? ofStyles.length
      : ofStyles.findLastIndex((layer) => layer?.element('numPr'));
    const { suppressAutoHyphens, ...properties } = layered([
      this.paragraphDefaults,
      ...ofStyles.toSpliced(Math.max(numbered, 0), 0, ofList),
      direct,
    ]);
    for (const side of ['before', 'after'])
      if (properties[`spacing.${side}Autospacing`] === '1') properties[`spacing.${side}`] = '';
    this.hyphenates ??= isOn(this.partOf('settings')?.element('autoHyphenation'));
    return { ...properties, hyphenates: this.hyphenates && suppressAutoHyphens !== '1' ? '1' : '0' };
  }

  ofRun(styles: readonly XmlElement[], direct?: XmlElement): Properties {
    const all = [...styles, ...this.chain(wordAttribute(direct?.element('rStyle')))];
    const properties = layered([this.runDefaults, ...all.map((style) => style.element('rPr')), direct]);
    for (const [key, value] of Object.entries(properties))
      if (key.startsWith('rFonts.')) properties[key] = this.themeFonts.get(value) ?? value;
    return properties;
  }
}
