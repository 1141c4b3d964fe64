import { imageDimensionsFromData } from 'image-dimensions';
import { kindOf } from '../file-kind';
import { hashOf } from '../hash';
import type { Picture } from '../prose/model';
import type { SourceText } from '../text/source-text';
import type { Atom } from './model';
import { attributeOf } from './markup/tags';

const MAX_WIDTH = 600;
const SUFFIXES: Partial<Record<string, string>> = { png: 'png', jpeg: 'jpg', gif: 'gif' };

/** A picture that is to become an object. Without a suffix it is of a kind that browsers don't show. */
export interface NewPicture {
  title: string;
  fileName: string;
  suffix: string | undefined;
  bytes: Uint8Array;
}

/** The name tells at check-in which tag this is, and whether it was resized or swapped. */
export function shownPicture(
  source: SourceText,
  { tag, object }: Atom,
  bytes: Uint8Array | undefined,
): Picture | undefined {
  const natural = bytes && SUFFIXES[kindOf(bytes)] ? imageDimensionsFromData(bytes) : undefined;
  if (!bytes || !object || !natural?.width || !natural.height) return undefined;
  const stated = (name: string): number => Math.max(Number(attributeOf(source, tag, name)) || 0, 0);
  const wanted = stated('width') || natural.width * (stated('height') / natural.height || 1);
  const size = [wanted, stated('height') || (wanted * natural.height) / natural.width];
  const hash = hashOf(bytes).slice(0, 8);
  const fittedTo = (room: number): Picture => {
    const scale = Math.min(1, Math.min(room, MAX_WIDTH) / wanted);
    const [width = 1, height = 1] = size.map((side) => Math.max(Math.round(side * scale), 1));
    const alt = attributeOf(source, tag, 'alt') ?? '';
    return { name: `wcm ${object.id} ${width}x${height} ${hash}`, alt, bytes, width, height, fittedTo };
  };
  return fittedTo(MAX_WIDTH);
}

export function recognise({ name, width, height, bytes }: Picture): { id: string; isAltered: boolean } | undefined {
  const [, id, wide, high, hash = ''] = /^wcm (\w+) (\d+)x(\d+) (\w+)/.exec(name) ?? [];
  const resized = Math.abs(width - Number(wide)) > 2 || Math.abs(height - Number(high)) > 2;
  return id ? { id, isAltered: resized || !hashOf(bytes).startsWith(hash) } : undefined;
}

/** Named after its bytes, so that a second check-in of the same picture finds the first. */
export function newPicture({ name, alt, bytes }: Picture): NewPicture {
  const suffix = SUFFIXES[kindOf(bytes)];
  const fileName = `picture-${hashOf(bytes).slice(0, 10)}.${suffix ?? 'bin'}`;
  return { title: (alt.trim() || name.trim() || fileName).slice(0, 100), fileName, suffix, bytes };
}
