// Writes the model as a German Word would.
import { escape } from '../docx';
import { paragraphsIn } from './document';

const GERMAN = {
  Normal: 'Standard',
  Quote: 'Zitat',
  HTMLPreformatted: 'HTMLVorformatiert',
  ListParagraph: 'Listenabsatz',
  TableGrid: 'Tabellenraster',
};
const ADDED_STYLES = {
  ListParagraph:
    '<w:style w:type="paragraph" w:styleId="ListParagraph"><w:name w:val="List Paragraph"/><w:basedOn w:val="Normal"/><w:pPr><w:ind w:left="720"/><w:contextualSpacing/></w:pPr></w:style>',
  TableGrid: '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/></w:style>',
};
const HYPERLINK = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink';
const RELATIONSHIPS = 'word/_rels/document.xml.rels';
const NUMBERING = 'word/numbering.xml';

const quoted = (text) => escape(text).replaceAll('"', '&quot;');
const inGerman = (xml) =>
  xml.replace(
    /(w:styleId="|<w:(?:[pr]Style|tblStyle|basedOn|next|link) w:val=")(\w+)/g,
    (_, start, id) => start + (GERMAN[id] ?? id.replace(/^Heading/, 'berschrift')),
  );
const runProperties = ({ style, bold, italic, rest }) =>
  `${style ? `<w:rStyle w:val="${style}"/>` : ''}${bold ? '<w:b/><w:bCs/>' : ''}${italic ? '<w:i/><w:iCs/>' : ''}${rest}`;
const isSameRun = (a, b) =>
  a.text &&
  b.text &&
  a.style === b.style &&
  a.bold === b.bold &&
  a.italic === b.italic &&
  a.rest === b.rest &&
  a.isTracked === b.isTracked;

function groups(items, belong) {
  const found = [];
  for (const item of items)
    if (found.length > 0 && belong(found.at(-1).at(-1), item)) found.at(-1).push(item);
    else found.push([item]);
  return found;
}

class Writer {
  addresses = [];
  bookmarks = new Map();
  ids = 0;
  dice;
  listId;

  constructor(dice, listId) {
    this.dice = dice;
    this.listId = listId;
  }

  rsid = () => `00${this.dice.between(0x100000, 0xffffff).toString(16).toUpperCase()}`;
  revision = () => `w:id="${this.ids++}" w:author="Jörg" w:date="2025-03-01T10:00:00Z"`;

  run(items, tag = 't') {
    const properties = runProperties(items[0]);
    const text = items.map(({ text }) => text).join('');
    const cut = this.dice.chance(0.3) && !/[\ud800-\udfff]/.test(text) ? this.dice.between(0, text.length) : 0;
    const content = (piece) =>
      escape(piece).replace(/[^\n\t]+|[\n\t]/g, (part) =>
        part === '\n' ? '<w:br/>' : part === '\t' ? '<w:tab/>' : `<w:${tag} xml:space="preserve">${part}</w:${tag}>`,
      );
    const xml = [text.slice(0, cut), text.slice(cut)]
      .filter(Boolean)
      .map(
        (piece) =>
          `<w:r w:rsidR="${this.rsid()}">${properties && `<w:rPr>${properties}</w:rPr>`}${content(piece)}</w:r>`,
      )
      .join('');
    return this.dice.chance(0.1) ? `<w:proofErr w:type="spellStart"/>${xml}<w:proofErr w:type="spellEnd"/>` : xml;
  }

  bookmark({ bookmark, opens }) {
    if (!opens) return `<w:bookmarkEnd w:id="${this.bookmarks.get(bookmark)}"/>`;
    this.bookmarks.set(bookmark, this.ids);
    return `<w:bookmarkStart w:id="${this.ids++}" w:name="${bookmark}"/>`;
  }

  runs(items) {
    const write = (group) => {
      const [{ bookmark, deleted, isTracked }] = group;
      if (bookmark) return this.bookmark(group[0]);
      if (!deleted) return isTracked ? `<w:ins ${this.revision()}>${this.run(group)}</w:ins>` : this.run(group);
      const runs = groups(deleted, isSameRun).map((run) => this.run(run, 'delText'));
      return `<w:del ${this.revision()}>${runs.join('')}</w:del>`;
    };
    return groups(items, isSameRun).map(write).join('');
  }

  link({ address, anchor }, runs) {
    if (this.dice.chance(0.25)) {
      const sign = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
      const target = address ? `"${address.replace(/["\\]/g, '\\$&')}" ` : '';
      const code = escape(` HYPERLINK ${target}${anchor ? `\\l "${anchor}" ` : ''}`);
      return `${sign('begin')}<w:r><w:instrText xml:space="preserve">${code}</w:instrText></w:r>${sign('separate')}${runs}${sign('end')}`;
    }
    const id = address ? ` r:id="rId${100 + this.addresses.push(address)}"` : '';
    return `<w:hyperlink${id}${anchor ? ` w:anchor="${anchor}"` : ''} w:history="1">${runs}</w:hyperlink>`;
  }

  paragraph({ style, list, rest, items, tracked }) {
    const properties = [
      style === 'Normal' ? '' : `<w:pStyle w:val="${style}"/>`,
      list ? `<w:numPr><w:ilvl w:val="${list.level}"/><w:numId w:val="${this.listId(list.id)}"/></w:numPr>` : '',
      rest,
      tracked ? `<w:rPr><w:${tracked} ${this.revision()}/></w:rPr>` : '',
    ].join('');
    const content = groups(items, (a, b) => a.link === b.link).map((group) =>
      group[0].link ? this.link(group[0].link, this.runs(group)) : this.runs(group),
    );
    return `<w:p w:rsidR="${this.rsid()}" w:rsidRDefault="${this.rsid()}">${properties && `<w:pPr>${properties}</w:pPr>`}${content.join('')}</w:p>`;
  }

  table({ properties, grid, rows }) {
    const cell = ({ properties, blocks }) => `<w:tc>${properties}${this.blocks(blocks)}</w:tc>`;
    const row = ({ properties, cells }) =>
      `<w:tr w:rsidR="${this.rsid()}">${properties}${cells.map(cell).join('')}</w:tr>`;
    return `<w:tbl>${properties}<w:tblGrid>${grid.join('')}</w:tblGrid>${rows.map(row).join('')}</w:tbl>`;
  }

  blocks = (blocks) => blocks.map((block) => (block.rows ? this.table(block) : this.paragraph(block))).join('');
}

function saveLists({ parts, newLists }, listId) {
  if (newLists.length > 0 && !parts.text(NUMBERING))
    parts.addWordPart('numbering', 'numbering', '').edit(RELATIONSHIPS, '"/word/numbering', '"numbering');
  const level = (_, index) =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="\uf0b7"/><w:pPr><w:ind w:left="${720 * (index + 1)}" w:hanging="360"/></w:pPr></w:lvl>`;
  for (const id of newLists) {
    const levels = Array.from({ length: 9 }, level).join('');
    parts
      .edit(NUMBERING, /<w:num |<\/w:numbering>/, `<w:abstractNum w:abstractNumId="${id}">${levels}</w:abstractNum>$&`)
      .edit(NUMBERING, '</w:numbering>', `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>$&`);
  }
  parts.edit(NUMBERING, /(<w:num w:numId=")(\d+)/g, (_, start, id) => start + listId(Number(id)));
}

/** Word keeps no half of a bookmark. */
function dropBrokenBookmarks(blocks) {
  const paragraphs = paragraphsIn(blocks).map(({ block }) => block);
  const [open, whole] = [new Set(), new Set()];
  for (const { items } of paragraphs)
    for (const { bookmark, opens } of items)
      if (opens) open.add(bookmark);
      else if (open.has(bookmark)) whole.add(bookmark);
  for (const one of paragraphs) one.items = one.items.filter(({ bookmark }) => !bookmark || whole.has(bookmark));
}

export function saveInGerman(document, dice) {
  const { parts, blocks, lists, nextStyles } = document;
  const order = [...lists.keys()].reverse();
  const listId = (id) => order.indexOf(id) + 1;
  const writer = new Writer(dice, listId);
  dropBrokenBookmarks(blocks);
  const body = inGerman(writer.blocks(blocks));
  const links = writer.addresses.map(
    (address, index) =>
      `<Relationship Id="rId${101 + index}" Type="${HYPERLINK}" Target="${quoted(address)}" TargetMode="External"/>`,
  );
  const styles = Object.entries(ADDED_STYLES).map(([id, xml]) => (nextStyles.has(id) ? '' : xml));
  saveLists(document, listId);
  return parts
    .edit('word/document.xml', /(?<=<w:body>).*(?=<w:sectPr)/s, () => body)
    .edit(RELATIONSHIPS, /<Relationship [^>]*\/hyperlink"[^>]*>/g, '')
    .edit(RELATIONSHIPS, '</Relationships>', (end) => links.join('') + end)
    .edit('word/styles.xml', '</w:styles>', (end) => styles.join('') + end)
    .edit('word/styles.xml', /.+/s, inGerman)
    .bytes();
}
