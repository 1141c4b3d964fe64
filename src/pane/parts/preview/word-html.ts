import type { Viewable } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { gapMark } from './gap';

const HIDDEN = 'text-decoration:underline dotted';

/** A page's layout has no room in a pane, so all flows in one column, and a wide table scrolls by itself. */
const STYLE = `section.docx{display:block!important;padding:0!important;overflow:visible!important}
section.docx>header,section.docx>footer{margin:0!important;min-height:0!important}
section.docx>article{columns:auto!important}
.docx img{position:static!important;height:auto!important}
.docx table{float:none!important;margin-inline:0!important;width:auto!important;table-layout:auto!important}
.docx col,.docx td{width:auto!important}
.wide{overflow-x:auto;container-type:inline-size}
.wide>div{width:min-content;min-width:100%}
.hint{height:0;overflow:hidden;padding-bottom:clamp(0px,(100% - 100cqw - 2px) * 99,26px)}
.docx span{white-space:break-spaces}
.wide::-webkit-scrollbar{height:8px;background:#eee}.wide::-webkit-scrollbar-thumb{background:#888;border-radius:4px}
.docx table.docx_wcmbox{width:100%!important;margin-block:4px;border:1px dashed #8a6d00}
.docx_wcmbox>tbody>tr>td{padding:4px!important}
.docx_wcmbox *{color:#000!important;background:none!important}`;

function rename(element: Element, name: string, namespace = element.namespaceURI): void {
  const renamed = element.ownerDocument.createElementNS(namespace, name);
  renamed.append(...element.childNodes);
  element.replaceWith(renamed);
}

/** docx-preview nests elements in ways that don't survive being written as HTML and read again. */
function mendNesting(body: HTMLElement): void {
  for (const wrapper of body.querySelectorAll('p div')) rename(wrapper, 'span');
  for (const token of body.querySelectorAll('ms, mn, mo'))
    if (token.querySelector('ms, mrow')) rename(token, 'mrow');
    else if (token.localName === 'ms') rename(token, 'mtext');
}

/** The frame runs no script that could measure, so the hint gets its height from how much wider than the frame the table is. */
function scrollWideTables(body: HTMLElement): void {
  const block = (className: string, ...children: Node[]): HTMLElement => {
    const element = Object.assign(body.ownerDocument.createElement('div'), { className });
    element.append(...children);
    return element;
  };
  for (const table of body.querySelectorAll('table:not(table table)')) {
    const hint = block('hint', gapMark(body, 'wideTable'));
    // A screen reader would read it before every table.
    hint.setAttribute('aria-hidden', 'true');
    const content = block('', hint);
    table.replaceWith(block('wide', content));
    content.append(table);
  }
}

/** What hangs into the margin of a page would be cut off. A paragraph's indents may each come from another style. */
function withinMargins(css: string): string {
  return css
    .replace(/margin-(?:inline-start|left): (-?[\d.]+pt)/g, '--indent:max(0pt,$1);margin-inline-start:var(--indent)')
    .replace(/text-indent: (-[\d.]+pt)/g, 'text-indent:max($1,-1 * var(--indent,0pt))')
    .replace(/(margin-(?:inline-end|right)): -[\d.]+pt/g, '$1:0');
}

function keepWithinMargins(body: HTMLElement): void {
  for (const style of body.querySelectorAll('style')) style.textContent = withinMargins(style.textContent);
  for (const line of body.querySelectorAll('p[style]'))
    line.setAttribute('style', withinMargins(line.getAttribute('style') ?? ''));
}

/** Hidden text is in the file that visitors get. */
function showHiddenText(body: HTMLElement): void {
  for (const style of body.querySelectorAll('style')) {
    const label = `&::before{content:${JSON.stringify(`[${t('preview.gaps.hidden')}] `)}}`;
    style.textContent = style.textContent.replace(/display: none;/g, `${HIDDEN};${label}`);
  }
  const isHidden = (node: Node | null): boolean => node instanceof HTMLElement && node.style.display === 'none';
  const hidden = [...body.querySelectorAll<HTMLElement>('span, table, tr, td')].filter(
    // A cell that is merged with the one above is hidden too, and as a rule empty.
    (element) => isHidden(element) && (element.textContent.trim() || element.querySelector('img')),
  );
  for (const element of hidden.filter(({ previousSibling }) => !isHidden(previousSibling)))
    (element.querySelector('p') ?? element).prepend(gapMark(body, 'hidden'));
  for (const { style } of hidden) style.cssText += `;display:revert;${HIDDEN}`;
}

export async function wordFileAsHtml({ bytes, gaps, paragraphs }: Viewable & { kind: 'docx' }): Promise<string> {
  const { renderAsync } = await import(/* webpackChunkName: "word-preview" */ 'docx-preview');
  // Never part of this page.
  const { body } = document.implementation.createHTMLDocument();
  const look = { inWrapper: false, ignoreWidth: true, ignoreHeight: true, ignoreFonts: true, renderChanges: true };
  await renderAsync(bytes, body, body, { ...look, useBase64URL: true, renderAltChunks: false });
  const missing = new Map(paragraphs.entries());
  for (const marker of body.querySelectorAll('span[class^=docx_wcm]')) {
    const [, role, index] = /wcm(gap|paragraph)(\d+)/.exec(marker.className) ?? [];
    const gap = role === 'gap' ? gaps[Number(index)] : undefined;
    if (role === 'paragraph') missing.delete(Number(index));
    if (role) marker.replaceWith(gap ? gapMark(body, gap.kind, gap.text) : '');
  }
  // Such as the header of even pages, where the preview has only one page.
  for (const text of new Set(missing.values())) {
    const line = body.appendChild(body.ownerDocument.createElement('div'));
    line.append(gapMark(body, text ? 'elsewhere' : 'other', text));
  }
  mendNesting(body);
  showHiddenText(body);
  scrollWideTables(body);
  keepWithinMargins(body);
  return `<body>${body.innerHTML}<style>${STYLE}</style>`;
}
