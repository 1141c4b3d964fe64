import { t } from '../../i18n';
import type { en } from '../../i18n/en';

export type GapKind = keyof typeof en.preview.gaps;

/** On the element and important, so that a page's own styles can't hide it. */
const LOOK = [
  'all:initial',
  'display:inline-block',
  'box-sizing:border-box',
  'max-width:100%',
  'margin:1px 2px',
  'padding:1px 6px',
  'border:1px dashed #8a6d00',
  'border-radius:4px',
  'background:#fff9e0',
  'color:#4d3d00',
  'font:12px/1.4 system-ui,sans-serif',
  'overflow-wrap:break-word',
]
  .map((declaration) => `${declaration}!important`)
  .join(';');

/** The pane's own words within a preview. */
export function note(near: Node, text: string): HTMLElement {
  const mark = (near.ownerDocument ?? document).createElement('span');
  mark.setAttribute('style', LOOK);
  mark.setAttribute('role', 'note');
  mark.textContent = text;
  return mark;
}

/** Says, at its place, what the preview leaves out or shows differently. */
export function gapMark(near: Node, kind: GapKind, text?: string): HTMLElement {
  return note(near, [t(`preview.gaps.${kind}`), text?.trim()].filter(Boolean).join(': '));
}
