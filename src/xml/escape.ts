const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  // Word's line break, page break, cell mark and special hyphens, which XML forbids.
  '\v': '\n',
  '\f': '\n',
  '\x07': '\t',
  '\x1e': '\u2011',
  '\x1f': '\u00ad',
};

// eslint-disable-next-line no-control-regex -- finding control characters is the point
const SPECIAL = /[&<>"\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Makes any text legal element content. A character that XML forbids becomes its nearest relative, or U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES[character] ?? '\ufffd');
}

export function escapeAttribute(text: string): string {
  return escapeXml(text).replace(/[\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Axis writes an emoji as two surrogate references; decoding each by itself joins them again. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g, (_, name: string) => {
    const code = Number(`0${name.slice(1)}`);
    return ENTITIES[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');
  });
}
