import { DRAWING, RELATIONSHIP, WORD } from '../package/namespaces';
import type { Package } from '../package/package';

const STRICT = /(xmlns(?::[\w.-]+)?|Type|uri)=(["'])http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\/([\w/]+)\2/g;
const RENAMED: Record<string, string> = {
  extendedProperties: 'extended-properties',
  customProperties: 'custom-properties',
};
const HALF_POINTS = /^<w:(sz|szCs|kern|position)\s/;
const FREE_TEXT = /^<w:(name|alias|aliases|tag|docVar|lvlText|listItem|listEntry|default|style|\w*Style|basedOn)\s/;

export function isStrict(docx: Package): boolean {
  return docx.xml(docx.main)?.ns !== WORD;
}

function transitionalAddress(area: string, rest: string): string {
  const path = rest.replace(/\w+$/, (last) => RENAMED[last] ?? last);
  if (path === 'relationships/metadata/thumbnail')
    return `${RELATIONSHIP.replace('officeDocument', 'package')}/${rest}`;
  return `${DRAWING.replace('drawingml', area)}/${path}`;
}

/** Strict writes units where transitional readers expect plain numbers. */
function withPlainNumbers(tag: string): string {
  const factor = HALF_POINTS.test(tag) ? 2 : 20;
  return FREE_TEXT.test(tag)
    ? tag
    : tag.replace(/="(-?[\d.]+)pt"/g, (_, points: string) => `="${Math.round(Number(points) * factor)}"`);
}

/** Rewrites the Strict parts, so that they can stand beside transitional ones. */
export function makeTransitional(docx: Package): void {
  const decoder = new TextDecoder();
  for (const [name, bytes] of docx.parts) {
    if (!/\.(xml|rels)$/.test(name)) continue;
    const strict = decoder.decode(bytes);
    const xml = strict.replace(
      STRICT,
      (_, key: string, _quote, area: string, rest: string) => `${key}="${transitionalAddress(area, rest)}"`,
    );
    if (xml === strict) continue;
    const plain = xml.replace(/<w:[^>]*>/g, withPlainNumbers).replace(' w:conformance="strict"', '');
    docx.set(name, new TextEncoder().encode(plain));
  }
}
