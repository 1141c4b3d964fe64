import { percentDecoded } from '../../address';
import { showable } from '../../prose/model';
import { SourceText } from '../../text/source-text';

/** Word processors rewrite a relative address as a file's path, so Word gets it inside an absolute one. */
const CARRIER = 'https://website.invalid/?link=';
const PLAIN_ADDRESS = /^(https?:\/\/|mailto:)[\w@:/.?&=+,;~-]+$/;

export function toWordLink(href: string): string {
  return PLAIN_ADDRESS.test(href) && URL.canParse(href)
    ? href
    : CARRIER + encodeURIComponent(showable(href)).replaceAll('%2F', '/');
}

export function toHref(link: string): string {
  return link.startsWith(CARRIER) ? percentDecoded(link.slice(CARRIER.length)) : link;
}

/** Equal for two spellings of one address. Word is reported to decode escapes, and to drop an empty fragment. */
export function linkKey(link: string | undefined): string | undefined {
  if (link === undefined) return undefined;
  const href = fullyDecoded(toHref(link));
  return (href.includes(':') && URL.canParse(href) ? fullyDecoded(new URL(href).href) : href).replace(/#$/, '');
}

function fullyDecoded(address: string): string {
  const decoded = address.includes('%') ? percentDecoded(address) : address;
  return decoded === address ? address : fullyDecoded(decoded);
}

/** Browsers skip white space and control characters in a scheme. Paths on the editor's own computer lead nowhere. */
export function isSafeLink(href: string): boolean {
  const address = href.replace(/[\p{Cc}\s]/gu, '');
  return /^(https?|ftp|mailto|tel):/i.test(address) || !/^[^/?#<]*:|^\\/.test(address);
}

/** The ids and names that a page's own links lead to. */
export function linkedIds({ text }: SourceText): Set<string> {
  return new Set(Array.from(text.matchAll(/href\s*=\s*["']?#([^"'\s>]+)/gi), ([, target = '']) => target));
}
