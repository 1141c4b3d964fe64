import { encodeBase64 } from '../../xml/base64';

/** Browsers tell the kinds of picture by their bytes, all but SVG, which runs no script as a picture. */
export function pictureUrl(bytes: Uint8Array): string {
  const isSvg = /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 64)));
  return `data:image/${isSvg ? 'svg+xml' : 'png'};base64,${encodeBase64(bytes)}`;
}
