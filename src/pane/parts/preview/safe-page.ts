import type { Viewable } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { pictureUrl } from '../../ui/data-url';
import { note } from './gap';
import { markChanges } from './mark-changes';
import { sanitised } from './sanitise';
import { wordFileAsHtml } from './word-html';

/** The second guard. The third is the frame's sandbox. */
const POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";
const BASE_STYLE = `html{background:#fff;color:#000;color-scheme:light}body{margin:12px;font:14px/1.4 system-ui,sans-serif;overflow-wrap:break-word}
img{max-width:100%;height:auto}pre{white-space:pre-wrap}a{color:#0f548c;text-decoration:underline}`;

function element(name: string, properties: object): HTMLElement {
  return Object.assign(document.createElement(name), properties);
}

async function rootOf(content: Viewable): Promise<HTMLElement | undefined> {
  switch (content.kind) {
    case 'page':
      return sanitised(content);
    case 'docx':
      return sanitised({ html: await wordFileAsHtml(content), pictures: new Map(), code: [] });
    case 'picture':
      return element('img', { alt: '', src: pictureUrl(content.bytes) });
    case 'text':
      return element('pre', { textContent: content.text });
    default:
      return undefined;
  }
}

async function markSince(baseline: Viewable, root: HTMLElement): Promise<void> {
  const older = baseline.kind === 'empty' ? element('p', {}) : await rootOf(baseline).catch(() => undefined);
  // A preview without marks would say that nothing has changed.
  if (!older || !markChanges(root, older))
    (root.querySelector('body') ?? root).prepend(note(root, t('preview.unmarked')));
}

/** A whole page that runs nothing and loads nothing. What differs from a `baseline` is marked. */
export async function safePage(content: Viewable, baseline?: Viewable): Promise<string> {
  const head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${BASE_STYLE}</style>`;
  const root = await rootOf(content);
  if (root && baseline) await markSince(baseline, root);
  return `<!doctype html>${head}${root?.outerHTML ?? ''}`;
}
