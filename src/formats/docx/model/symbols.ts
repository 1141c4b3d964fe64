import { codePoint } from 'dingbat-to-unicode';

const SYMBOL_FONTS = /^(Symbol|Webdings|Wingdings( [23])?)$/i;
/** Word keeps a symbol font's characters at their codes, or this much higher. */
const PRIVATE_OFFSET = 0xf000;

export function isSymbolFont(font: string | undefined): font is string {
  return SYMBOL_FONTS.test(font ?? '');
}

export function isPrivate(code: number): boolean {
  return code >= PRIVATE_OFFSET + 0x20 && code <= PRIVATE_OFFSET + 0xff;
}

/** The character that a font shows for a code. Undefined where only that font knows. */
export function symbolIn(font: string | undefined, code: number): string | undefined {
  const own = isPrivate(code) ? code - PRIVATE_OFFSET : code;
  if (isSymbolFont(font) && own <= 0xff) return own <= 0x20 ? String.fromCharCode(own) : codePoint(font, own)?.string;
  return isPrivate(code) || !(code >= 0x20 && code <= 0x10ffff) ? undefined : String.fromCodePoint(code);
}

/** Stands for a character that only its font knows. */
export const UNKNOWN_SYMBOL = '\ufffd';

export function shownIn(font: string | undefined, text: string): string {
  return Array.from(text, (character) => symbolIn(font, character.codePointAt(0) ?? 0) ?? UNKNOWN_SYMBOL).join('');
}
