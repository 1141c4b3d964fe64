// What real Word rewrites at a save, as the public pairs of files show it. No product code is used.
import type { Parts } from './docx';
import { linksOf, partOfKind } from './word-merge';

const MAIN = 'word/document.xml';
const SETTINGS = 'word/settings.xml';

const guid = (save) => `{${String(save).padStart(8, '0')}-AAAA-4BBB-8CCC-DDDDDDDDDDDD}`;
const counted = (save) => (_, start, number) => `${start}${Number(number) + save}`;

function rewriteText(parts: Parts, save) {
  parts
    .edit(MAIN, /<w:p>/g, `<w:p w:rsidR="00${100000 + save}">`)
    .edit(MAIN, /( wp14:(?:anchor|edit)Id=")[^"]*/g, `$1${10000000 + save}`)
    .edit(MAIN, /<w:proofErr [^>]*>|<w:lastRenderedPageBreak\/>/g, '')
    .edit(MAIN, /<w:bookmarkStart w:id="(\d+)" w:name="_GoBack"\/><w:bookmarkEnd w:id="\1"\/>/, '');
  const goBack = '<w:bookmarkStart w:id="99999" w:name="_GoBack"/><w:bookmarkEnd w:id="99999"/>';
  if (!parts.text(MAIN).includes('_GoBack')) parts.edit(MAIN, '</w:t></w:r>', `$&${goBack}`);
}

function rewriteSettings(parts: Parts, save) {
  parts
    .edit(SETTINGS, /(<w:zoom [^>]*?w:percent=")\d+/, `$1${100 + (save % 50)}`)
    .edit(SETTINGS, /<w:proofState [^>]*>/, '')
    .edit(SETTINGS, /(<w15:docId w15:val=")[^"]*/, `$1${guid(save)}`)
    .edit(SETTINGS, /(spidmax=")(\d+)/g, counted(save))
    .edit(SETTINGS, '</w:rsids>', `<w:rsid w:val="00${100000 + save}"/>$&`)
    .edit('word/styles.xml', /(<w:latentStyles [^>]*w:count=")(\d+)/, counted(save))
    .edit('word/webSettings.xml', /<w:allowPNG\/>/, '');
}

export function rewriteAsWordDoes(parts: Parts, save: number) {
  rewriteText(parts, save);
  rewriteSettings(parts, save);
  parts
    .edit('docProps/core.xml', /(<cp:revision>)(\d+)/, counted(save))
    .edit(
      'docProps/core.xml',
      /(<dcterms:modified[^>]*>)[^<]*/,
      `$1${new Date(2e12 + save * 60_000).toISOString().slice(0, 19)}Z`,
    )
    .edit('docProps/app.xml', /(<Application>)[^<]*/, '$1Microsoft Office Word')
    .edit('docProps/app.xml', /(<(?:TotalTime|Pages|Words|Characters\w*)>)(\d+)/g, counted(save));
  for (const [index, { kind, target }] of linksOf(parts, MAIN).entries())
    if (kind === 'customXml' && parts.text(target).includes('/bibliography"'))
      parts.edit(partOfKind(parts, 'customXmlProps', target), /(itemID=")[^"]*/, `$1${guid(save * 100 + index)}`);
  return parts;
}
