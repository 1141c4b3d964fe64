import { docxOutline } from '../docx/views/outline';
import type { Comparable, Outline } from './outline';
import { pageOutline } from './page-outline';
import { textOutline } from './text-outline';

export function outlineOf({ format, bytes }: Comparable): Outline {
  if (format === 'text' || bytes.length === 0) return textOutline(bytes);
  return format === 'page' ? pageOutline(bytes) : docxOutline(bytes);
}
