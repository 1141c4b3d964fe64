import type { XmlElement } from '../../../../xml/element';
import {
  type Alignment,
  type DroppedKind,
  type Listing,
  type TextStyle,
  TEXT_STYLES,
  type Numerals,
  type Shape,
  type Style,
} from '../../../prose/model';
import { variantNamed } from '../../../prose/styles';
import { type Formatting, inherited } from '../../model/formatting';
import type { ListItem } from '../../model/list-counter';
import type { Paragraph, Run } from '../../model/nodes';
import { isOn, wordAttribute } from '../../package/canonical';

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
  ['ind', 'left', /^0$/, 'spacing'],
  ['ind', 'firstLine', /^0$/, 'spacing'],
  ['spacing', 'line', /^240$/, 'spacing'],
  ['spacing', 'before', /^0$/, 'spacing'],
];

const ALIGNMENTS: Partial<Record<string, Alignment>> = {
  center: 'center',
  right: 'right',
  end: 'right',
  both: 'justify',
  distribute: 'justify',
};

const NUMERALS: Partial<Record<string, Numerals>> = {
  lowerLetter: 'a',
  upperLetter: 'A',
  lowerRoman: 'i',
  upperRoman: 'I',
};

/** Undefined if it shows no bullet or number. */
function listingOf({ id, level, format, number }: ListItem): Listing | undefined {
  if (format === 'none') return undefined;
  if (format === undefined || format === 'bullet') return { level, ordered: false, id };
  return { level, ordered: true, id, number, numerals: NUMERALS[format] ?? '1' };
}

/** The strongest first. */
function holdersIn(styles: readonly XmlElement[], name: 'pPr' | 'rPr'): (XmlElement | undefined)[] {
  return styles.map((style) => style.element(name)).reverse();
}

/** What Word's styles and formatting become in prose, and what of them is dropped. */
export class WordStyles {
  readonly dropped = new Set<DroppedKind>();

  constructor(private readonly formatting: Formatting) {}

  shapeOf({ direct, styles, styleName, heading, listItem }: Paragraph): Shape & { alignment?: Alignment } {
    const variant = variantNamed(styleName);
    const style: Style | undefined = heading
      ? `h${Math.min(heading, 6)}`
      : STYLE_NAMES.find(([pattern]) => pattern.test(styleName))?.[1];
    if (!style && !variant) this.dropped.add('styles');
    // A heading's own numbering is no list.
    const list = heading && !direct?.element('numPr') ? undefined : listItem && listingOf(listItem);
    this.noteExtras(direct, list ? [direct] : holdersIn(styles, 'pPr'), ['ind']);
    this.noteExtras(direct, holdersIn(styles, 'pPr'), ['spacing', 'shd']);
    if (isOn(direct?.element('pageBreakBefore')) || direct?.element('sectPr')) this.dropped.add('pageBreaks');
    const [own, ...given] = [direct, ...holdersIn(styles, 'pPr'), this.formatting.paragraphDefaults].map((holder) =>
      wordAttribute(holder?.element('jc')),
    );
    const alignment = own === given.find(Boolean) ? undefined : ALIGNMENTS[own ?? ''];
    return { style: style ?? 'p', variant, list, isTableHeading: styleName === 'table heading', alignment };
  }

  /** What the paragraph's style gives is left to the page's own style sheet. */
  textStylesOf({ direct: properties }: Run, paragraph: Paragraph): string {
    if (!properties) return '';
    const name = this.formatting.nameOf(properties.element('rStyle'));
    const styles = this.formatting.chain(wordAttribute(properties.element('rStyle')));
    const find = (key: string): XmlElement | undefined =>
      properties.element(key) ?? (name.includes('link') ? undefined : inherited(styles, 'rPr', key));
    const position = wordAttribute(find('vertAlign'));
    // A run has one style, so LibreOffice may give code in a link only its font.
    const isCodeInLink =
      name.includes('link') && wordAttribute(properties.element('rFonts'), 'ascii') === 'Courier New';
    const has: Record<TextStyle, boolean> = {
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
    const extras = ['color', 'highlight', 'shd', ...(isCodeInLink ? [] : ['sz', 'rFonts'])];
    this.noteExtras(properties, holdersIn([...paragraph.styles, ...styles], 'rPr'), extras);
    return TEXT_STYLES.filter((textStyle) => has[textStyle]).join('');
  }

  /** Word processors repeat a style's values as direct formatting, which is then nothing of the user's. */
  noteExtras(direct: XmlElement | undefined, fromStyles: (XmlElement | undefined)[], keys: string[]): void {
    if (!direct?.elements().some(({ name }) => keys.includes(name))) return;
    for (const [key, attribute, none, kind] of EXTRAS) {
      const value = keys.includes(key) ? wordAttribute(direct.element(key), attribute) : undefined;
      if (value === undefined || none.test(value)) continue;
      const holders = [...fromStyles, this.formatting.paragraphDefaults, this.formatting.runDefaults];
      if (value !== holders.map((holder) => wordAttribute(holder?.element(key), attribute)).find(Boolean))
        this.dropped.add(kind);
    }
  }
}
