import { decodeBase64 } from '../../xml/base64';
import { type XmlElement, xmlTag } from '../../xml/element';
import { attachWordPart, buildDocx, MAIN_PART, styleXml } from './package/build';
import { isOn, wordAttribute } from './package/canonical';
import { describe, Formatting } from './model/formatting';
import { differences, type Feature, takeInventory } from './views/inventory';
import { DRAWING, RELATIONSHIP, WORD, WORD_CONTENT_TYPE } from './package/namespaces';
import { Package } from './package/package';

export type SampleLoss = Feature | 'styles' | 'settings';
export type Habit = 'lastStyle' | 'linkEscapes' | 'emptyFragment';

const DOT = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';
const STYLED = 'A style of its own';
const LAST = 'A last paragraph with a style';
const ESCAPED = 'https://website.invalid/a%20b?c=%26';
const TO_TOP = 'https://website.invalid/top#';
const TAB_STOP = '1134';

const run = (text: string): string => `<w:r><w:t>${text}</w:t></w:r>`;
const paragraph = (content: string, properties = ''): string => `<w:p><w:pPr>${properties}</w:pPr>${content}</w:p>`;

export function samplePicture(): Uint8Array {
  return decodeBase64(DOT);
}

function picture(docx: Package): string {
  const id = docx.attach(MAIN_PART, `${RELATIONSHIP}/image`, 'word/media/dot.png', samplePicture(), 'image/png');
  const size = 'cx="190500" cy="190500"';
  return `<w:r><w:drawing><wp:inline><wp:extent ${size}/><wp:docPr id="1" name="Dot" descr="A dot"/><a:graphic><a:graphicData uri="${DRAWING}/picture"><pic:pic><pic:nvPicPr><pic:cNvPr id="1" name="Dot"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="${id}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`;
}

function margin(docx: Package, kind: 'header' | 'footer'): string {
  const xml = xmlTag(kind === 'header' ? 'w:hdr' : 'w:ftr', { 'xmlns:w': WORD }, paragraph(run(`A ${kind}`)));
  const id = docx.attach(
    MAIN_PART,
    `${RELATIONSHIP}/${kind}`,
    `word/${kind}1.xml`,
    xml,
    `${WORD_CONTENT_TYPE}.${kind}+xml`,
  );
  return `<w:${kind}Reference w:type="default" r:id="${id}"/>`;
}

/** A document with the things that an insertion is known to lose. */
export function sampleDocx(): Uint8Array {
  const docx = new Package();
  const separators = ['separator', 'continuationSeparator'].map(
    (type, id) => `<w:footnote w:type="${type}" w:id="${id}">${paragraph(`<w:r><w:${type}/></w:r>`)}</w:footnote>`,
  );
  attachWordPart(
    docx,
    'footnotes',
    `${separators.join('')}<w:footnote w:id="2">${paragraph(run('A footnote'))}</w:footnote>`,
  );
  const level = '<w:start w:val="5"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1)"/>';
  const list = `<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0">${level}</w:lvl></w:abstractNum>`;
  attachWordPart(docx, 'numbering', `${list}<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>`);
  const item = (text: string): string =>
    paragraph(run(text), '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>');
  const body = [
    paragraph(run('A sample: Grüße'), '<w:pStyle w:val="Heading1"/>'),
    paragraph(run(STYLED), '<w:pStyle w:val="Sample"/>'),
    item('Fifth'),
    item('Sixth'),
    paragraph(`${run('A note and a picture')}<w:r><w:footnoteReference w:id="2"/></w:r>${picture(docx)}`),
  ];
  const style = styleXml('paragraph', 'Sample', 'WCM Sample', '<w:rPr><w:i/><w:color w:val="1F6F43"/></w:rPr>');
  const references = margin(docx, 'header') + margin(docx, 'footer');
  buildDocx(body.join(''), docx, style);
  const edit = (name: string, from: string, to: string): void =>
    docx.set(name, new TextEncoder().encode(new TextDecoder().decode(docx.parts.get(name)).replace(from, to)));
  edit(MAIN_PART, '<w:sectPr>', `<w:sectPr>${references}`);
  edit('word/settings.xml', '<w:compat>', `<w:defaultTabStop w:val="${TAB_STOP}"/><w:autoHyphenation/><w:compat>`);
  return docx.toBytes();
}

function lookOfStyledText(docx: Package): string {
  const formatting = new Formatting(docx);
  const styled = docx
    .xml(docx.main)
    ?.descendants('p')
    .find((each) => each.text().trim() === STYLED);
  const look = formatting.ofRun(formatting.stylesOf(styled?.element('pPr')), undefined);
  return describe(look, /^(?!(i|color|sz)\b)/);
}

/** What a copy of the sample lacks. */
export function lossesOfSample(copy: Uint8Array): SampleLoss[] {
  const [sample, docx] = [Package.open(sampleDocx()), Package.open(copy)];
  const settings = docx.xml(docx.related(docx.main, 'settings')[0]);
  const hasSettings =
    wordAttribute(settings?.element('defaultTabStop')) === TAB_STOP && isOn(settings?.element('autoHyphenation'));
  return [
    ...differences(takeInventory(sample), takeInventory(docx)),
    ...(lookOfStyledText(sample) === lookOfStyledText(docx) ? [] : ['styles' as const]),
    ...(hasSettings ? [] : ['settings' as const]),
  ];
}

/** A document that shows the habits which reports ascribe to Word, if it is inserted without our precautions. */
export function habitsDocx(): Uint8Array {
  const docx = new Package();
  const type = `${RELATIONSHIP}/hyperlink`;
  const links = [ESCAPED, TO_TOP].map((target, index) => ({ id: `link${index}`, type, target, external: true }));
  docx.setRelationships(MAIN_PART, links);
  const body = links.map(({ id }) => paragraph(`<w:hyperlink r:id="${id}">${run('A link')}</w:hyperlink>`));
  return buildDocx(body.join('') + paragraph(run(LAST), '<w:pStyle w:val="Heading1"/>'), docx);
}

/** The habits that a copy of that document shows. It throws if the document did not arrive. */
export function habitsIn(copy: Uint8Array): Habit[] {
  const docx = Package.open(copy);
  const last = docx
    .xml(docx.main)
    ?.descendants('p')
    .find((each) => each.text().trim() === LAST);
  const { addresses } = referencesIn(copy);
  if (!last || addresses.length < 2) throw new Error('The sample did not arrive.');
  return [
    ...(last.element('pPr')?.element('pStyle') ? [] : ['lastStyle' as const]),
    ...(addresses.includes(ESCAPED) ? [] : ['linkEscapes' as const]),
    ...(addresses.includes(TO_TOP) ? [] : ['emptyFragment' as const]),
  ];
}

/** The addresses of a sample's links, which Word writes as relationships or as fields, and its pictures' titles. */
export function referencesIn(copy: Uint8Array): { addresses: string[]; pictureTitles: string[] } {
  const docx = Package.open(copy);
  const all = (name: string): XmlElement[] => docx.xml(docx.main)?.descendants(name) ?? [];
  const codes = [
    ...all('fldSimple').map((field) => wordAttribute(field, 'instr')),
    ...all('instrText').map((code) => code.text()),
  ];
  return {
    addresses: [
      ...docx.relationships(docx.main).flatMap(({ kind, target }) => (kind === 'hyperlink' ? target : [])),
      ...Array.from(codes.join('').matchAll(/HYPERLINK\s+"([^"]*)"/g), ([, address = '']) => address),
    ],
    pictureTitles: all('docPr').flatMap(({ attributes }) => attributes.title ?? []),
  };
}
