import type { Piece } from '../../text/source-text';
import { linkedIds } from '../markup/links';
import { attributeOf, escapeHtml, withAttributes } from '../markup/tags';
import type { Page, Wrapper } from '../model';

/** Knows which elements links can lead to, and what has to stay of them when their text goes. */
export class Anchors {
  private linked: Set<string> | undefined;

  constructor(private readonly page: Page) {}

  /** Any link may lead to a heading or an `<a>`. Other ids count only if the page itself links to them. */
  nameOf({ name, tag }: Wrapper): string | undefined {
    const { source } = this.page;
    const id = attributeOf(source, tag, 'id');
    if (name === 'a') return attributeOf(source, tag, 'name') ?? id;
    if (id === undefined || /^h\d$/.test(name)) return id;
    this.linked ??= linkedIds(source);
    return this.linked.has(id) ? id : undefined;
  }

  /** The element as an empty anchor, or nothing if no link can lead to it. */
  remainsOf(element: Wrapper): Piece[] {
    const name = this.nameOf(element);
    if (name === undefined || !element.tag) return [];
    if (element.name !== 'a') return [this.newAnchor(name)];
    const ofLink = Object.keys(element.tag.attributes).filter((key) => /^(href|on\w+)$/.test(key));
    return [
      ...withAttributes(this.page.source, element.tag, Object.fromEntries(ofLink.map((key) => [key, undefined]))),
      '</a>',
    ];
  }

  /** Anchors for those of a document's bookmarks that the page lacks. */
  missing(names: string[] = []): Piece[] {
    const { source } = this.page;
    const isThere = (name: string): boolean =>
      ['"', "'", ''].some((quote) =>
        ['id', 'name'].some((key) => source.text.includes(` ${key}=${quote}${name}${quote}`)),
      );
    return names.filter((name) => !isThere(name)).map((name) => this.newAnchor(name));
  }

  private newAnchor(name: string): string {
    return `<a id="${escapeHtml(this.page.source, name, true)}"></a>`;
  }
}
