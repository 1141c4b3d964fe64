import { type Block, type Listing, type Numerals, paragraphsIn } from './model';

const FORMATS: Record<Numerals, string> = {
  1: 'decimal',
  a: 'lowerLetter',
  A: 'upperLetter',
  i: 'lowerRoman',
  I: 'upperRoman',
};
const LEVELS = [...Array(9).keys()];

function definitionXml(id: number, first: Listing | undefined): string {
  const levels = LEVELS.map((level) => {
    const own = level === first?.level ? first : undefined;
    const [format, text] = first ? [FORMATS[own?.numerals ?? '1'], `%${level + 1}.`] : ['bullet', '•'];
    return (
      `<w:lvl w:ilvl="${level}"><w:start w:val="${own?.number ?? 1}"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>` +
      `<w:pPr><w:ind w:left="${567 * (level + 1)}" w:hanging="340"/></w:pPr></w:lvl>`
    );
  });
  return `<w:abstractNum w:abstractNumId="${id}">${levels.join('')}</w:abstractNum>`;
}

/** Each run of consecutive numbers gets a definition of its own, so that it counts the same in every word processor. */
export class Numbering {
  /** By the id in the document, the first item. */
  private readonly firsts = new Map<number, Listing>();
  private readonly latest = new Map<number, { id: number; item: Listing }>();
  private spareId: number;

  constructor(blocks: Block[]) {
    this.spareId = paragraphsIn(blocks).reduce((most, { list }) => Math.max(most, list?.id ?? 0), 0);
  }

  /** Call it for each item, in their order. */
  idFor(item: Listing): number {
    const before = this.latest.get(item.id);
    const goesOn =
      item.number === undefined ||
      (item.number === (before?.item.number ?? NaN) + 1 && item.numerals === before?.item.numerals);
    const id = !before ? item.id : goesOn ? before.id : ++this.spareId;
    this.latest.set(item.id, { id, item });
    if (!this.firsts.has(id)) this.firsts.set(id, item);
    return id;
  }

  /** Empty without lists. */
  toXml(): string {
    const lists = [...this.firsts];
    const definitions = lists.filter(([, { ordered }]) => ordered).map(([id, first]) => definitionXml(id, first));
    const uses = lists.map(
      ([id, { ordered }]) => `<w:num w:numId="${id}"><w:abstractNumId w:val="${ordered ? id : 0}"/></w:num>`,
    );
    return lists.length > 0 ? definitionXml(0, undefined) + definitions.join('') + uses.join('') : '';
  }
}
