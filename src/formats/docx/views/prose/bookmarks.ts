import type { XmlElement } from '../../../../xml/element';
import { wordAttribute } from '../../package/canonical';
import type { Paragraph } from '../../../prose/model';

export const HINT_PREFIX = '_wcm';
/** A bookmark that spans many paragraphs must not make each of them slower. */
const MAX_OPEN = 3;

/** Follows our own bookmarks, which tell where a paragraph came from, and those that links lead to. */
export class Bookmarks {
  private readonly ended: Set<string | undefined>;
  private readonly open = new Map<string | undefined, string>();
  private started: string[] = [];
  private waiting: string[] = [];
  private readonly places = new Map<string, Paragraph>();
  private readonly targets = new Set<string>();

  constructor(body: XmlElement | undefined) {
    this.ended = new Set(body?.descendants('bookmarkEnd').map((end) => wordAttribute(end, 'id')));
  }

  note(element: XmlElement): void {
    const [id, name] = [wordAttribute(element, 'id'), wordAttribute(element, 'name')];
    if (element.name === 'bookmarkEnd') this.open.delete(id);
    if (element.name !== 'bookmarkStart' || name === undefined) return;
    this.waiting.push(name);
    if (!name.startsWith(HINT_PREFIX)) return;
    this.started.push(name);
    // LibreOffice leaves those of empty cells unended.
    if (this.ended.has(id)) this.open.set(id, name);
  }

  /** At some content of a paragraph. */
  cover(paragraph: Paragraph): void {
    this.give(paragraph, [...this.open.values()].slice(-MAX_OPEN));
    for (const name of this.waiting.splice(0)) this.places.set(name, paragraph);
  }

  endParagraph(paragraph: Paragraph): void {
    this.give(paragraph, this.started.splice(0).slice(-MAX_OPEN));
    if (paragraph.spans.length > 0) for (const name of this.waiting.splice(0)) this.places.set(name, paragraph);
  }

  endCell(): void {
    this.open.clear();
    this.started = [];
  }

  /** The address of a link to a bookmark. */
  linkTo(name: string): string {
    this.targets.add(name);
    return name === '_top' ? '#top' : `#${name}`;
  }

  /** After the last paragraph, since a link may come before its target. */
  giveAnchors(): void {
    for (const name of this.targets) {
      const paragraph = this.places.get(name);
      if (paragraph) (paragraph.anchors ??= []).push(name);
    }
  }

  private give({ hints }: Paragraph, names: string[]): void {
    for (const name of names) if (!hints.includes(name)) hints.push(name);
  }
}
