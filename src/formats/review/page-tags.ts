import { BLOCKS, CONTENT_BLOCKS, TEXT_STYLE_OF, OPAQUE } from '../page/markup/elements';
import { attributeOf, type Tag } from '../page/markup/tags';
import type { SourceText } from '../text/source-text';
import type { Detail, DetailKind, Emphasis } from './outline';

const EMPHASIS_OF: Partial<Record<string, Emphasis>> = {
  ...{ b: 'bold', i: 'italic', u: 'underlined', s: 'struck', _: 'lowered', '^': 'raised' },
} as const;

const STYLED: [RegExp, Emphasis][] = [
  [/display\s*:\s*none|visibility\s*:\s*hidden/i, 'hidden'],
  [/(?<![\w-])(opacity|font-size)\s*:\s*(0+\.?0*|\.0+)[a-z%]*\s*([;!]|$)/i, 'hidden'],
  [/line-through/i, 'struck'],
  [/vertical-align\s*:\s*super/i, 'raised'],
  [/vertical-align\s*:\s*sub/i, 'lowered'],
  [/font-weight\s*:\s*(bold|[6-9]00)/i, 'bold'],
  [/font-style\s*:\s*italic/i, 'italic'],
];

/** The attributes whose effect a comparison shows, with what it shows them as. */
const SHOWN_ATTRIBUTES: Partial<Record<string, [Detail['shownAs'], ...string[]]>> = {
  a: ['link', 'href'],
  img: ['picture', 'src', 'alt', 'width', 'height'],
  ol: ['shape', 'start', 'type', 'reversed'],
  li: ['shape', 'value'],
};

const MAX_ADDRESS_LENGTH = 80;

export function emphasisOf(source: SourceText, tag: Tag): Emphasis[] {
  const style = attributeOf(source, tag, 'style');
  return [
    EMPHASIS_OF[TEXT_STYLE_OF[tag.name] ?? ''] ?? [],
    tag.attributes.hidden ? (['hidden'] as const) : [],
    style ? STYLED.flatMap(([pattern, emphasis]) => (pattern.test(style) ? emphasis : [])) : [],
  ].flat();
}

export function kindOfTag(source: SourceText, tag: Tag): DetailKind {
  const { name } = tag;
  if (name === 'meta' && /refresh/i.test(attributeOf(source, tag, 'http-equiv') ?? '')) return 'redirect';
  if (name === 'script') return 'code';
  if (/^(form|input|select|option|textarea|button)$/.test(name)) return 'form';
  return OPAQUE.has(name) || name === 'embed' ? 'embedded' : 'markup';
}

/** With the address that it loads from or sends to, which is what a reviewer most needs to know of it. */
export function nameOfTag(source: SourceText, tag: Tag): string {
  const content = tag.name === 'meta' && attributeOf(source, tag, 'content')?.slice(0, MAX_ADDRESS_LENGTH);
  if (content) {
    const [key = ''] = ['name', 'property', 'http-equiv'].flatMap((it) => attributeOf(source, tag, it) ?? []);
    return kindOfTag(source, tag) === 'redirect' ? content : `<meta> ${key}: ${content}`;
  }
  const [address] = /^(a|img)$/.test(tag.name)
    ? []
    : ['action', 'src', 'data', 'href'].flatMap((key) => attributeOf(source, tag, key) ?? []);
  return `<${tag.name || '!…'}>${address ? ` ${address.slice(0, MAX_ADDRESS_LENGTH)}` : ''}`;
}

function shownAs(source: SourceText, tag: Tag): Detail['shownAs'] {
  const { name } = tag;
  if (CONTENT_BLOCKS.has(name)) return 'shape';
  if (name === 'span') return tag.end - tag.start === '<span>'.length ? 'emphasis' : emphasisOf(source, tag)[0];
  return name === 'br' ? 'any' : (SHOWN_ATTRIBUTES[name]?.[0] ?? EMPHASIS_OF[TEXT_STYLE_OF[name] ?? '']);
}

/** A start tag without these attributes, and without the space before each. */
function without(source: SourceText, { start, end, attributes }: Tag, names: string[]): string {
  const places = names.flatMap((name) => attributes[name] ?? []).sort((a, b) => a.startOffset - b.startOffset);
  let [rest, copied] = ['', start];
  for (const { startOffset, endOffset } of places) {
    rest += source.text.slice(copied, startOffset).replace(/\s$/, '');
    copied = endOffset;
  }
  return rest + source.text.slice(copied, end);
}

/** A start tag's details: the tag, which goes with what it shows as, the attributes that show as nothing, and each event handler. */
export function detailsOfTag(source: SourceText, tag: Tag): Detail[] {
  const { name, attributes } = tag;
  const handlers = Object.keys(attributes).filter((attribute) => /^on[a-z]+$/.test(attribute));
  const scripts = handlers.map((handler): Detail => {
    const key = source.text.slice(attributes[handler]?.startOffset, attributes[handler]?.endOffset);
    return { kind: 'code', key, name: `<${name} ${handler}>` };
  });
  const whole = {
    kind: kindOfTag(source, tag),
    key: without(source, tag, handlers),
    name: nameOfTag(source, tag),
    shownAs: shownAs(source, tag),
  };
  if (!whole.shownAs || whole.key.length === name.length + 2) return [whole, ...scripts];
  const [, ...shown] = SHOWN_ATTRIBUTES[name] ?? [];
  const rest = without(source, tag, [...shown, ...handlers])
    .slice(1 + name.length)
    .replace(/\/?>$/, '')
    .trim()
    .replace(/\s+/g, ' ');
  const isOnlyEmphasis = name === 'span' && /^(hidden(="")?|style=(["'])[\w-]+ ?: ?[\w.-]+;?\3)$/i.test(rest);
  return [whole, ...(rest && !isOnlyEmphasis ? [{ kind: whole.kind, key: rest, name: whole.name }] : []), ...scripts];
}

export const isBlock = (name: string): boolean => BLOCKS.has(name) || /^(form|hr|option)$/.test(name);
