import { decodeHTMLAttribute } from 'entities';
import { type Token, type Tokenizer, TokenizerMode } from 'parse5';
import { type Piece, type Range, SourceText } from '../../text/source-text';
import { codeIn, maskServerCode, WCM_TAG } from './server-code';
import { LineTokenizer } from './tokenizer';

export interface Tag extends Range {
  /** `other` is a comment or the doctype. */
  kind: 'open' | 'close' | 'other';
  name: string;
  selfClosing: boolean;
  attributes: Partial<Record<string, Token.Location>>;
  /** For a start tag, the index of the end tag of that name which balances it. */
  partner?: number;
}

const TEXT_MODES: Partial<Record<string, (typeof TokenizerMode)[keyof typeof TokenizerMode]>> = {
  script: TokenizerMode.SCRIPT_DATA,
  ...Object.fromEntries(
    ['style', 'xmp', 'iframe', 'noframes', 'textarea', 'title'].map((name) => [name, TokenizerMode.RAWTEXT]),
  ),
};

/** The tags in the order of the source. No tree is built: a parser's repairs would move text away from its bytes. */
export function readTags(masked: string): Tag[] {
  const tags: Tag[] = [];
  const unbalanced = new Map<string, Tag[]>();
  const add = (
    kind: Tag['kind'],
    { location }: { location: Token.LocationWithAttributes | null },
    name = '',
    selfClosing = false,
  ): Tag => {
    const start = Math.max(location?.startOffset ?? 0, tags.at(-1)?.end ?? 0);
    const tag = {
      kind,
      name,
      selfClosing,
      attributes: location?.attrs ?? {},
      start,
      end: Math.min(location?.endOffset ?? start, masked.length),
    };
    tags.push(tag);
    return tag;
  };
  const ignore = (): void => undefined;
  const tokenizer: Tokenizer = new LineTokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        const tag = add('open', token, token.tagName, token.selfClosing);
        if (tag.selfClosing) return;
        if (!unbalanced.get(tag.name)?.push(tag)) unbalanced.set(tag.name, [tag]);
        if (Object.hasOwn(TEXT_MODES, tag.name)) tokenizer.state = TEXT_MODES[tag.name] ?? tokenizer.state;
      },
      onEndTag(token) {
        const opener = unbalanced.get(add('close', token, token.tagName).name)?.pop();
        if (opener) opener.partner = tags.length - 1;
      },
      onComment: (token) => add('other', token),
      onDoctype: (token) => add('other', token),
      ...{ onEof: ignore, onCharacter: ignore, onNullCharacter: ignore, onWhitespaceCharacter: ignore },
    },
  );
  tokenizer.write(masked, true);
  return tags;
}

function writtenValueOf(source: SourceText, tag: Tag | undefined, name: string): string | undefined {
  const place = tag?.attributes[name];
  if (!place) return undefined;
  const value = source.text.slice(place.startOffset + name.length, place.endOffset).replace(/^\s*=?\s*/, '');
  return /^["']/.test(value) ? value.slice(1, -1) : value;
}

export function attributeOf(source: SourceText, tag: Tag | undefined, name: string): string | undefined {
  const value = writtenValueOf(source, tag, name);
  return value && decodeHTMLAttribute(value);
}

/** Makes text safe between tags and in a quoted attribute. Braces could be taken for a WCM tag. */
export function escapeHtml(source: SourceText, text: string, inAttribute = false): string {
  const named: Partial<Record<string, string>> = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '\u00a0': '&nbsp;',
    '"': inAttribute ? '&quot;' : '"',
  };
  return text.replace(/[&<>"{]|[^\t-~]/gu, (character) => {
    const fits = character !== '{' && source.canEncode(character);
    return named[character] ?? (fits ? character : `&#${String(character.codePointAt(0))};`);
  });
}

/** The server-side code in an attribute's value, also a tag such as `<c:url/>`. */
function codeOf(written: string): string[] {
  const masked = maskServerCode(written);
  const tags = Array.from(masked.matchAll(new RegExp(`${WCM_TAG}|<\\w+:[^<>]*>`, 'g')), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
  return [...codeIn(masked), ...tags].map(({ start, end }) => written.slice(start, end));
}

/** A new value for an attribute. Code that its `former` tag had in it stays code, and all else is text. */
export function escapeValue(source: SourceText, value: string, former: Tag | undefined, name: string): string {
  const escaped = (text: string, [code, ...others]: string[]): string =>
    code === undefined
      ? escapeHtml(source, text, true)
      : text
          .split(decodeHTMLAttribute(code))
          .map((part) => escaped(part, others))
          .join(code);
  return escaped(
    value,
    codeOf(writtenValueOf(source, former, name) ?? '').sort((a, b) => b.length - a.length),
  );
}

/** A start tag with some attributes set, or removed by undefined, and all its other bytes as they are. A new value may hold the code of `codeFrom`'s. */
export function withAttributes(
  source: SourceText,
  tag: Tag,
  changes: Record<string, string | undefined>,
  name = tag.name,
  codeFrom = tag,
): Piece[] {
  const afterName = tag.start + 1 + tag.name.length;
  const edits = Object.entries(changes).map(([key, value]) => {
    const place = tag.attributes[key];
    const start = place ? place.startOffset - Number(/\s/.test(source.text.charAt(place.startOffset - 1))) : afterName;
    return {
      start,
      end: place?.endOffset ?? afterName,
      text: value === undefined ? '' : ` ${key}="${escapeValue(source, value, codeFrom, key)}"`,
    };
  });
  const pieces: Piece[] = [name === tag.name ? { start: tag.start, end: afterName } : `<${name}`];
  let copied = afterName;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push({ start: copied, end: start }, text);
    copied = end;
  }
  return [...pieces, { start: copied, end: tag.end }];
}
