import { expect, test } from '@playwright/test';
import { paragraph, partsWith, run } from '../support/docx';
import { startPreviews } from '../support/previews';

const html = (text) => new TextEncoder().encode(text);

test('a page’s preview marks each thing that it leaves out, at its place', async ({ page }, info) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  const show = await startPreviews(page);
  const frame = await show(
    'page',
    html(`<%@ page language="java" %><html><head><link rel="stylesheet" href="a.css"><title><%= title %></title>
    <script src="menu.js"></script><style>span { display: none }</style></head><body><h1>Contact</h1>
    <form action="send.jsp">Name <input value="<%= a > b %>"></form><p>Hello <%= user("<b>") %>!<o:p></o:p></p>
    <iframe src="map.html"></iframe><video src="tour.mp4">Old browser</video><img src="gone.png" alt="Our team">
    <jsp:include page="foot.jsp"></jsp:include><!--#include virtual="x" --><!-- note --><canvas></canvas>
    <object data="a.pdf"></object><svg height="9"><use href="#a"/></svg><new-thing>Kept</new-thing></body></html>`),
  );
  await expect(frame.getByRole('note')).toHaveText([
    'Style sheets and backgrounds are not loaded',
    'Script, not run: menu.js',
    'Form, can’t be sent here: send.jsp',
    'Server code, not run: <%= user("<b>") %>',
    'Frame, not loaded: map.html',
    'Video or audio, not loaded: tour.mp4',
    'Picture, not shown: Our team',
    'Server code, not run: <jsp:include>',
    'Server code, not run: #include virtual="x"',
    'Other content, not shown: <canvas>',
    'Embedded object, content not shown: a.pdf',
    'Other content, not shown: <use>',
    'Other content, not shown: <new-thing>',
  ]);
  await expect(frame.getByRole('textbox')).toHaveValue('<%= a > b %>');
  await page.screenshot({ path: info.outputPath('page.png') });
  const notesOf = async (source) => (await show('page', html(source))).getByRole('note').allTextContents();
  expect(await notesOf('<frameset><frame src="a.html"></frameset>')).toContain('Frame, not loaded');
  expect(await notesOf('<script>write()</script>')).toEqual(['Script, not run']);
  expect(await notesOf('<!doctype html><meta charset="utf-8"><!-- a --><p>Plain <a href="x">text</a>')).toEqual([]);
  expect(asked).toEqual([]);
});

test('a Word file’s preview shows or marks what is not plain text, in the user’s language', async ({ page }, info) => {
  const field = (data, code) =>
    `<w:r><w:fldChar w:fldCharType="begin">${data}</w:fldChar><w:instrText>${code}</w:instrText><w:fldChar w:fldCharType="end"/></w:r>`;
  const drawing = (inner) => `<w:r><w:drawing><a:inline>${inner}</a:inline></w:drawing></w:r>`;
  const points = (name, ...values) =>
    `<a:${name}>${values.map((value, at) => `<a:pt idx="${at}"><a:v>${value}</a:v></a:pt>`).join('')}</a:${name}>`;
  const series = points('tx', 'Sales') + points('cat', 'May', 'June') + points('val', '4.4000000000000004', 0);
  const cells = Array.from({ length: 14 }, (_, at) => `<w:tc>${paragraph(`Column${at}`)}</w:tc>`).join('');
  const lines = [
    run('Has ') + run('no ', '<w:vanish/>') + run('nuts'),
    field('<w:ffData><w:checkBox><w:checked/></w:checkBox></w:ffData>', 'FORMCHECKBOX') + field('', 'DATE'),
    drawing('<a:chart r:id="chart"/>') + drawing('<a:pic><a:blip r:embed="emf"/></a:pic>') + drawing('<a:new/>'),
    drawing(`<w:txbxContent>${paragraph('<b>Boxed')}</w:txbxContent>`),
    `<w:r><w:object><a:OLEObject ProgID="Excel.Sheet.12"/></w:object></w:r><w:future/>`,
    '<a:oMath><a:acc><a:e><a:r><a:t>v</a:t></a:r></a:e></a:acc></a:oMath>',
  ];
  const body = `${lines.map((line) => `<w:p>${line}</w:p>`).join('')}<w:altChunk r:id="x"/><w:tbl><w:tr>${cells}</w:tr></w:tbl>`;
  const parts = partsWith(body, { section: '<w:headerReference w:type="even" r:id="header"/>' })
    .addWordPart('header', 'hdr', paragraph('Even pages'))
    .add('word/document.xml', 'image', 'word/a.emf', 'EMF', 'image/x-emf', 'emf')
    .add(
      'word/document.xml',
      'chart',
      'word/c.xml',
      `<a:c xmlns:a="a"><a:ser>${series}</a:ser></a:c>`,
      undefined,
      'chart',
    );
  const frame = await (await startPreviews(page, 'de'))('docx', parts.bytes());
  await expect(frame.locator(':not(.hint) > [role=note]')).toHaveText([
    'Ausgeblendet',
    'Von Word berechnetes Feld: DATE',
    'Bild, nicht dargestellt',
    'Form, nicht dargestellt',
    'Diagramm, nur die Werte',
    'Textfeld',
    'Eingebettetes Objekt, Inhalt nicht dargestellt: Excel.Sheet.12',
    'Weiterer Inhalt, nicht dargestellt',
    'Formel, nur die Zeichen: v',
    'Eingefügte Datei, nicht dargestellt',
    'Außerdem in der Datei: Even pages',
  ]);
  await expect(frame.locator('body')).toContainText(/no nuts.*☒.*Sales: May = 4\.4; June = 0.*<b>Boxed/s, {
    useInnerText: true,
  });
  const hints = await frame.locator('.hint').evaluateAll((all) => all.map((hint) => hint.clientHeight > 0));
  expect(hints).toEqual([false, false, true]);
  await page.screenshot({ path: info.outputPath('word.png') });
  await frame.locator('.wide').last().hover();
  await page.mouse.wheel(5000, 0);
  await expect(frame.getByText('Column13')).toBeInViewport({ ratio: 0.9 });
});
