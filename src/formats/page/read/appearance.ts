import type { Alignment, Variant } from '../../prose/model';
import type { SourceText } from '../../text/source-text';
import { openingOf } from '../markup/lists';
import { attributeOf } from '../markup/tags';
import type { Atom, Path, Wrapper } from '../model';

/** In pixels, for `<font size>` from 1 to 7. */
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48];
const NAMED_SIZES: Partial<Record<string, number>> = { large: 18, larger: 19, 'x-large': 24, 'xx-large': 32 };
const PIXELS_PER: Partial<Record<string, number>> = { px: 1, pt: 4 / 3, em: 16, rem: 16, '%': 0.16 };
const [TITLE_SIZE, SUBTITLE_SIZE] = [22, 18];
/** Longer text in large letters is no title. */
const TITLE_LENGTH = 150;

function styleOf(source: SourceText, { tag }: Wrapper, property: string): string | undefined {
  const style = attributeOf(source, tag, 'style');
  return (
    style && new RegExp(String.raw`(?:^|[;\s])${property}\s*:\s*([^;!]+)`, 'i').exec(style)?.[1]?.trim().toLowerCase()
  );
}

function fontSizeOf(source: SourceText, element: Wrapper): number | undefined {
  const styled = styleOf(source, element, 'font-size');
  if (styled) return NAMED_SIZES[styled] ?? parseFloat(styled) * (PIXELS_PER[styled.replace(/^[\d.]+/, '')] ?? 0);
  if (element.name === 'big') return NAMED_SIZES.larger;
  const size = element.name === 'font' ? attributeOf(source, element.tag, 'size')?.trim() : undefined;
  return size ? FONT_SIZES[Math.min(parseInt(size) + (/^[+-]/.test(size) ? 3 : 0), 7) - 1] : undefined;
}

/** How much a text stands out, as a size. Bold by a style counts too, since Word doesn't show that. */
function prominenceOf(source: SourceText, path: Path): number {
  const size = path.map((element) => fontSizeOf(source, element)).findLast(Boolean) ?? 0;
  const isBold = path.some((element) => /^(bold|[6-9]00)/.test(styleOf(source, element, 'font-weight') ?? ''));
  return Math.max(size, isBold ? SUBTITLE_SIZE : 0);
}

/** What a plain paragraph is to a visitor. `flow` is its path within its cell. */
export function variantOf(source: SourceText, flow: Path, atoms: Atom[]): Variant | undefined {
  const part = flow.findLast(({ name }) => name === 'dt' || name === 'dd');
  if (part) return part.name === 'dt' ? 'term' : 'definition';
  const words = atoms.filter(({ text, object }) => text.trim() && !object);
  if (words.length === 0 || words.reduce((sum, { text }) => sum + text.length, 0) > TITLE_LENGTH) return undefined;
  const least = Math.min(...words.map(({ path }) => prominenceOf(source, [...flow.slice(-1), ...path])));
  return least >= TITLE_SIZE ? 'title' : least >= SUBTITLE_SIZE ? 'subtitle' : undefined;
}

/** From the tags as they are written, so that it holds for new elements too. A table starts afresh, as on old pages. */
export function alignmentAt(source: SourceText, path: Path): Alignment | undefined {
  for (const element of path.toReversed()) {
    if (element.name === 'table') break;
    const opening = openingOf(source, element);
    const stated = /text-align\s*:\s*(\w+)/i.exec(opening) ?? /\salign\s*=\s*["']?(\w+)/i.exec(opening);
    const value = stated?.[1]?.toLowerCase() ?? (element.name === 'center' ? 'center' : undefined);
    if (value)
      return value === 'middle' ? 'center' : /^(center|right|justify)$/.test(value) ? (value as Alignment) : undefined;
  }
  return undefined;
}

/** Word's spelling check needs a country as well. */
function withCountry(code: string): string | undefined {
  try {
    const { language, region } = new Intl.Locale(code.trim().replaceAll('_', '-')).maximize();
    return region && `${language}-${region}`;
  } catch {
    return undefined;
  }
}

/** Gives the language of the text at a path. */
export function languageFinder(source: SourceText): (path: Path) => string | undefined {
  const meta = /<meta\s[^<>]*["'](?:content-|dc\.)?language["'][^<>]*>/i.exec(source.text.slice(0, 65_536))?.[0] ?? '';
  const ofPage = /\scontent\s*=\s*["']?([\w-]+)/i.exec(meta)?.[1];
  const known = new Map<string, string | undefined>();
  return (path) => {
    const stated = ({ tag }: Wrapper): string | undefined =>
      attributeOf(source, tag, 'lang') ?? attributeOf(source, tag, 'xml:lang');
    const code = path.map(stated).findLast(Boolean) ?? ofPage;
    if (code && !known.has(code)) known.set(code, withCountry(code));
    return code && known.get(code);
  };
}

const HIDING = /(display\s*:\s*none|visibility\s*:\s*hidden)/i;
const HIDING_CLASS = /^(hidden|hide|invisible|d-none|is-hidden|sr-only|visually-?hidden|unsichtbar|versteckt)$/i;

/** The selectors such as `.a` or `div#b` that the page's own style sheets hide, on every medium. */
function hiddenSelectors({ text }: SourceText): Set<string> {
  const sheets = Array.from(
    text.matchAll(/<style\b(?![^<>]*print)[^<>]*>([^<]*(?:<!--[^<]*)?)/gi),
    ([, css = '']) => css,
  );
  const rules = sheets
    .join('')
    .replace(/\/\*.*?\*\/|<!--|@[^{};]*\{(?:[^{}]*\{[^{}]*\})*\s*\}/gs, '')
    .split('}')
    .map((rule) => rule.split('{'));
  return new Set(
    rules.flatMap(([selectors = '', body = '']) =>
      HIDING.test(body) ? selectors.split(',').map((one) => one.trim()) : [],
    ),
  );
}

/** Tells the elements that visitors don't see. A style sheet in another file is not read. */
export function hiddenFinder(source: SourceText): (element: Wrapper) => boolean {
  let selectors: Set<string> | undefined;
  return ({ name, tag }) => {
    if (!tag) return false;
    if (tag.attributes.hidden || (name === 'dialog' && !tag.attributes.open)) return true;
    const classes = attributeOf(source, tag, 'class')?.split(/\s+/) ?? [];
    const id = attributeOf(source, tag, 'id');
    const own = [...classes.map((one) => `.${one}`), ...(id ? [`#${id}`] : [])];
    return (
      HIDING.test(attributeOf(source, tag, 'style') ?? '') ||
      classes.some((one) => HIDING_CLASS.test(one)) ||
      own.some((selector) => (selectors ??= hiddenSelectors(source)).has(selector) || selectors.has(name + selector))
    );
  };
}
