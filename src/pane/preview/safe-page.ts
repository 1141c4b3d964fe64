import DOMPurify from 'dompurify';
import type { Viewable } from '../../editing/server/viewable';
import { escapeXml } from '../../xml/escape';
import { pictureUrl } from '../common/data-url';

/** The second guard. The third is the frame's sandbox. */
const POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";
const BASE_STYLE = `html{background:#fff;color:#000;color-scheme:light}body{margin:12px;font:14px/1.4 system-ui,sans-serif;overflow-wrap:break-word}
img{max-width:100%;height:auto}pre{white-space:pre-wrap}a{color:#0f548c;text-decoration:underline}section.docx{padding:0!important}
section.docx>header,section.docx>footer{margin:0!important;min-height:0!important}`;
const LOADING_TAGS = ['link', 'meta', 'base', 'form', 'audio', 'video', 'source', 'track', 'area'];
const LOADING_ATTRIBUTES = ['href', 'xlink:href', 'srcset', 'background', 'poster', 'action', 'formaction', 'ping'];
const SERVER_CODE = /<%.*?%>|<\?php.*?\?>/gs;

function sanitised(html: string, pictures = new Map<string, Uint8Array>()): string {
  const root = DOMPurify.sanitize(html, {
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    FORBID_TAGS: LOADING_TAGS,
    FORBID_ATTR: LOADING_ATTRIBUTES,
  }) as HTMLElement;
  for (const element of root.querySelectorAll('[src]')) {
    const address = element.getAttribute('src') ?? '';
    const bytes = pictures.get(address);
    if (bytes) element.setAttribute('src', pictureUrl(bytes));
    else if (!address.startsWith('data:')) element.removeAttribute('src');
  }
  for (const style of root.querySelectorAll('style')) style.textContent = withoutAddresses(style.textContent);
  for (const element of root.querySelectorAll('[style]'))
    element.setAttribute('style', withoutAddresses(element.getAttribute('style') ?? ''));
  return root.outerHTML;
}

function withoutAddresses(css: string): string {
  return css.replace(/@import[^;]*;?|url\(\s*(?!["']?data:)[^)]*\)/gi, '');
}

async function wordFileAsHtml(bytes: Uint8Array): Promise<string> {
  const { renderAsync } = await import(/* webpackChunkName: "word-preview" */ 'docx-preview');
  // Never part of this page.
  const container = document.implementation.createHTMLDocument().body;
  const look = { inWrapper: false, ignoreWidth: true, ignoreHeight: true, ignoreFonts: true, renderChanges: true };
  await renderAsync(bytes, container, container, { ...look, useBase64URL: true, renderAltChunks: false });
  return `<body>${container.innerHTML}`;
}

async function markupOf(content: Viewable): Promise<string> {
  switch (content.kind) {
    case 'page':
      return sanitised(content.html.replace(SERVER_CODE, ''), content.pictures);
    case 'docx':
      return sanitised(await wordFileAsHtml(content.bytes));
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
