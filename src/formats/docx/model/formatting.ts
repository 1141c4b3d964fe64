import { resolveName, type XmlElement } from '../../../xml/element';
import { canonical, isOn, wordAttribute } from '../package/canonical';
import { styleName } from '../package/entries';
import { levelOf, type List, listsIn } from './lists';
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

/** Works out what formatting is in effect, from the defaults through styles and lists to the text itself. */
export class Formatting {
  readonly styles: Map<string | undefined, XmlElement>;
  private readonly defaults: XmlElement | undefined;
  private readonly standard = new Map<string | undefined, XmlElement>();
  private readonly lists: Map<string, List>;

  private readonly themeFonts = new Map<string, string | undefined>();
  private readonly hyphenates: boolean;

  constructor(docx: Package) {
    const partOf = (kind: string): XmlElement | undefined => docx.xml(docx.related(docx.main, kind)[0]);
    this.hyphenates = isOn(partOf('settings')?.element('autoHyphenation'));
    for (const role of ['major', 'minor']) {
      const font = partOf('theme')?.descendants(`${role}Font`)[0]?.element('latin')?.attributes.typeface;
      for (const script of ['ascii', 'hansi']) this.themeFonts.set(role + script, font?.toLowerCase());
    }
    const root = partOf('styles');
    this.styles = new Map(root?.elements('style').map((style) => [wordAttribute(style, 'styleId') ?? '', style]));
    this.defaults = root?.element('docDefaults');
    this.lists = listsIn(docx);
    for (const style of this.styles.values())
      if (/^(1|true|on)$/.test(wordAttribute(style, 'default') ?? '') || styleName(style) === 'normal')
        this.standard.set(wordAttribute(style, 'type'), style);
  }

  /** A style and those that it is based on, itself last. */
  chain(id: string | undefined, type?: 'paragraph' | 'table'): XmlElement[] {
    const chain: XmlElement[] = [];
    let style = this.styles.get(id) ?? (type && this.standard.get(type));
    for (; style && !chain.includes(style); style = this.styles.get(wordAttribute(style.element('basedOn'))))
      chain.unshift(style);
    return chain;
  }

  stylesOf(paragraph: XmlElement | undefined): XmlElement[] {
    return this.chain(wordAttribute(paragraph?.element('pStyle')), 'paragraph');
  }

  listItem(paragraph: XmlElement | undefined): { list: List; level: string } | undefined {
    const layers = [...this.stylesOf(paragraph).map((style) => style.element('pPr')), paragraph];
    const last = (name: string): string | undefined =>
      wordAttribute(layers.map((layer) => layer?.element('numPr')?.element(name)).findLast(Boolean));
    const list = this.lists.get(last('numId') ?? '');
    const level = last('ilvl') ?? '0';
    return list && wordAttribute(levelOf(list, level)?.element('lvlText')) ? { list, level } : undefined;
  }

  /** `styles` are those of the table, if any, and of the paragraph. */
  ofParagraph(styles: XmlElement[], direct?: XmlElement): Properties {
    const item = direct && this.listItem(direct);
    const ofList = item && levelOf(item.list, item.level)?.element('pPr');
    const ofStyles = styles.map((style) => style.element('pPr'));
    const numbered = direct?.element('numPr')
      ? ofStyles.length
      : ofStyles.findLastIndex((layer) => layer?.element('numPr'));
    const { suppressAutoHyphens, ...properties } = layered([
      this.defaults?.element('pPrDefault')?.element('pPr'),
      ...ofStyles.toSpliced(Math.max(numbered, 0), 0, ofList),
      direct,
    ]);
    for (const side of ['before', 'after'])
      if (properties[`spacing.${side}Autospacing`] === '1') properties[`spacing.${side}`] = '';
    return { ...properties, hyphenates: this.hyphenates && suppressAutoHyphens !== '1' ? '1' : '0' };
  }

  ofRun(styles: XmlElement[], direct?: XmlElement): Properties {
    const all = [...styles, ...this.chain(wordAttribute(direct?.element('rStyle')))];
    const properties = layered([
      this.defaults?.element('rPrDefault')?.element('rPr'),
      ...all.map((style) => style.element('rPr')),
      direct,
    ]);
    for (const [key, value] of Object.entries(properties))
      if (key.startsWith('rFonts.')) properties[key] = this.themeFonts.get(value) ?? value;
    return properties;
  }
}
