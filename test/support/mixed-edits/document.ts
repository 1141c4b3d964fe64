// A little model of a Word document. A paragraph's items are characters, whole placeholders and things without
// width: the ends of bookmarks, and text deleted with tracking. Blocks are paragraphs, and tables of rows of cells.
import { Parts } from '../docx';

const ENTITIES = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' };
const unescape = (text) => text.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
const attribute = (xml, name) => new RegExp(` ${name}="([^"]*)"`).exec(xml)?.[1];
const valueOf = (xml, name) => new RegExp(`<w:${name} w:val="([^"]*)"`).exec(xml)?.[1];
const TOKEN =
  /<w:(pPr|r|tblPr|tblGrid|trPr|tcPr|sectPr)(?: [^>]*)?(?<!\/)>.*?<\/w:\1>|<(\/?w:(?:p|tbl|tr|tc|hyperlink|bookmark\w+))\b[^>]*>/gs;

function itemsOfRun(xml, link) {
  const properties = /<w:rPr>(.*?)<\/w:rPr>/s.exec(xml)?.[1] ?? '';
  const style = /<w:rStyle w:val="([^"]*)"/.exec(properties)?.[1];
  const [bold, italic] = [properties.includes('<w:b/>'), properties.includes('<w:i/>')];
  const rest = properties.replace(/<w:(rStyle [^>]*|b\/|i\/)>/g, '');
  const text = unescape(
    xml
      .replaceAll('<w:br/>', '\n')
      .replaceAll('<w:tab/>', '\t')
      .replace(/<[^>]*>/g, ''),
  );
  return (text.match(/⟦[^⟧]*⟧|./gsu) ?? []).map((text) => ({ text, style, bold, italic, rest, link }));
}

function paragraphProperties(xml) {
  const id = valueOf(xml, 'numId');
  return {
    style: valueOf(xml, 'pStyle') ?? 'Normal',
    list: id && { id: Number(id), level: Number(valueOf(xml, 'ilvl') ?? 0) },
    rest: xml.replace(/<\/?w:pPr>|<w:pStyle [^>]*>|<w:(numPr|rPr)>.*?<\/w:\1>/gs, ''),
  };
}

function readBlocks(xml, addresses) {
  const [body, tables, names] = [[], [], new Map()];
  const row = () => tables.at(-1).rows.at(-1);
  const blocks = () => (tables.length > 0 ? row().cells.at(-1).blocks : body);
  let [paragraph, link, id] = [undefined, undefined, 0];
  for (const [token, whole, tag] of xml.matchAll(TOKEN)) {
    const name = whole ?? tag.replace('w:', '');
    if (name === 'p') blocks().push((paragraph = { id: id++, style: 'Normal', rest: '', items: [] }));
    else if (name === 'pPr') Object.assign(paragraph, paragraphProperties(token));
    else if (name === 'r') for (const item of itemsOfRun(token, link)) paragraph.items.push(item);
    else if (name === 'hyperlink')
      link = { address: addresses.get(attribute(token, 'r:id')), anchor: attribute(token, 'w:anchor') };
    else if (name === '/hyperlink') link = undefined;
    else if (name === 'bookmarkStart') {
      names.set(attribute(token, 'w:id'), attribute(token, 'w:name'));
      paragraph.items.push({ bookmark: attribute(token, 'w:name'), opens: true });
    } else if (name === 'bookmarkEnd') paragraph.items.push({ bookmark: names.get(attribute(token, 'w:id')) });
    else if (name === 'tbl') {
      const table = { id, properties: '', rows: [] };
      blocks().push(table);
      tables.push(table);
    } else if (name === '/tbl') tables.pop();
    else if (name === 'tblPr') tables.at(-1).properties = token;
    else if (name === 'tblGrid') tables.at(-1).grid = token.match(/<w:gridCol[^>]*>/g);
    else if (name === 'tr') tables.at(-1).rows.push({ properties: '', cells: [] });
    else if (name === 'trPr') row().properties = token;
    else if (name === 'tc') row().cells.push({ properties: '', blocks: [] });
    else if (name === 'tcPr') row().cells.at(-1).properties = token;
  }
  return body;
}

/** For each list, whether each of its levels has bullets. */
function readLists(xml) {
  const all = (name) => xml.match(new RegExp(`<w:${name} .*?</w:${name}>`, 'gs')) ?? [];
  const kinds = new Map(
    all('abstractNum').map((one) => [
      attribute(one, 'w:abstractNumId'),
      one.match(/<w:numFmt [^>]*>/g).map((format) => format.includes('bullet')),
    ]),
  );
  return new Map(
    all('num').map((one) => [Number(attribute(one, 'w:numId')), kinds.get(valueOf(one, 'abstractNumId'))]),
  );
}

export function openDocument(bytes) {
  const parts = new Parts(bytes);
  const relationships = parts.text('word/_rels/document.xml.rels').match(/<Relationship [^>]*>/g);
  const addresses = new Map(relationships.map((one) => [attribute(one, 'Id'), unescape(attribute(one, 'Target'))]));
  const styles = parts.text('word/styles.xml').match(/<w:style .*?<\/w:style>/gs);
  return {
    parts,
    blocks: readBlocks(parts.text('word/document.xml'), addresses),
    lists: readLists(parts.text('word/numbering.xml')),
    newLists: [],
    nextStyles: new Map(styles.map((one) => [attribute(one, 'w:styleId'), valueOf(one, 'next')])),
  };
}

/** Every block in reading order, with what stands around it. */
export function placesIn(blocks, found = [], table?, row?, cell?) {
  blocks.forEach((block, index) => {
    found.push({ id: block.id, block, blocks, index, table, row, cell });
    for (const row of block.rows ?? []) for (const cell of row.cells) placesIn(cell.blocks, found, block, row, cell);
  });
  return found;
}

export const paragraphsIn = (blocks) => placesIn(blocks).filter(({ block }) => block.items);
export const isPlaceholder = ({ text }) => text?.[0] === '⟦';
/** An item that takes ink. */
export const isInk = ({ text }) => text !== undefined && text.trim() !== '';
export const isMark = (block) => block?.style === 'PageRegion';
export const isText = (block) => Boolean(block?.items?.some(isInk)) && !isMark(block);
export const textOf = (items) => items.map(({ text }) => text ?? '').join('');
export const inkOf = (blocks) =>
  paragraphsIn(blocks).flatMap(({ block }) => (isMark(block) ? [] : block.items.filter(isInk)));
/** These styles are bold themselves. */
export const isBoldStyle = ({ style }) => /Heading|Term|Title|Subtitle/.test(style);
