/** Stands for a website whose address is not known, or does not matter. */
export const ANY_SITE = 'https://website.invalid/';

/** Where an address leads, by a browser's rules. Undefined where it leads nowhere. */
export function resolve(address: string, from: URL | string | undefined): URL | undefined {
  return URL.canParse(address, from) ? new URL(address, from) : undefined;
}

/** Whether a part of an address is filled in by the server, so that nobody can tell where it leads. */
export function isComputed(address: string): boolean {
  return /<[%?]|[{}]/.test(address);
}

/** Whether an address has a scheme or a host of its own. */
export function isAbsolute(address: string): boolean {
  return URL.canParse(address) || resolve(address, ANY_SITE)?.origin !== new URL(ANY_SITE).origin;
}

/** Escapes that are no UTF-8 stay as they are. */
export function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The anchor that an address asks for. What follows `:~:` is text to highlight. */
export function fragmentOf(address: string): string {
  return resolve(address, ANY_SITE)?.hash.slice(1).replace(/:~:.*/, '') ?? '';
}
