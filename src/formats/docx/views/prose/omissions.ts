import type { ConversionWarning } from '../../../prose/model';

const MAX_NAMES = 10;
const MAX_LENGTH = 40;

/** What a document has that its blocks lack, by name. */
export class Omissions {
  private readonly hidden: string[] = [];
  private readonly unknown = new Set<string>();
  private lastHiddenIn: unknown;

  /** Pieces of one `place` are named together. */
  hide(text: string, place: unknown): void {
    this.hidden.push((place === this.lastHiddenIn ? (this.hidden.pop() ?? '') : '') + text);
    this.lastHiddenIn = place;
  }

  name(what: string): void {
    this.unknown.add(what);
  }

  remarks(): ConversionWarning[] {
    const short = (text: string): string =>
      text.length > MAX_LENGTH ? `${Array.from(text).slice(0, MAX_LENGTH).join('')}…` : text;
    const listed = (names: string[]): string[] => {
      const all = [...new Set(names.map((name) => short(name.trim())).filter(Boolean))];
      return all.length > MAX_NAMES ? [...all.slice(0, MAX_NAMES), `+${all.length - MAX_NAMES}`] : all;
    };
    const remarks = [
      { code: 'hiddenTextLeftOut' as const, names: listed(this.hidden) },
      { code: 'notUnderstood' as const, names: listed([...this.unknown]) },
    ];
    return remarks.filter(({ names }) => names.length > 0);
  }
}
