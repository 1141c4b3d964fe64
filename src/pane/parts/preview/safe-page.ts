import type { Viewable } from '../../../editing/entry/server';
import { escapeXml } from '../../../xml/escape';
import { pictureUrl } from '../../ui/data-url';
import { sanitised } from './sanitise';
import { wordFileAsHtml } from './word-html';

/** The second guard. The third is the frame's sandbox. */
const POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";
const BASE_STYLE = `html{background:#fff;color:#000;color-scheme:light}body{margin:12px;font:14px/1.4 system-ui,sans-serif;overflow-wrap:break-word}
img{max-width:100%;height:auto}pre{white-space:pre-wrap}a{color:#0f548c;text-decoration:underline}`;

async function markupOf(content: Viewable): Promise<string> {
  switch (content.kind) {
    case 'page':
      return sanitised(content);
    case 'docx':
      return sanitised({ html: await wordFileAsHtml(content), pictures: new Map(), code: [] });
    case 'picture':
      return `<img alt="" src="${pictureUrl(content.bytes)}">`;
    case 'text':
      return `<pre>${escapeXml(content.text)}</pre>`;
    default:
      return '';
  }
}

/** A whole page that runs nothing and loads nothing. */
export async function safePage(content: Viewable): Promise<string> {
  const head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${BASE_STYLE}</style>`;
  return `<!doctype html>${head}${await markupOf(content)}`;
}
