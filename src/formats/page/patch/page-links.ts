import { groupBy } from '../../prose/align';
import { paragraphsIn } from '../../prose/model';
import { linkKey, toHref } from '../markup/links';
import { escapeValue, withAttributes } from '../markup/tags';
import { newElement, type Page, type Wrapper } from '../model';

/** Knows the links that a page has, and makes the elements for new and changed ones. */
export class PageLinks {
  /** Addresses with code that the page didn't have in them, which is written as text. */
  readonly withTypedCode = new Set<string>();
  private readonly texts = new Map<Wrapper, string>();
  private readonly byAddress: Map<string | undefined, Wrapper[]>;

  constructor(private readonly page: Page) {
    for (const { atoms } of paragraphsIn(page.blocks))
      for (const { link, text, ambient, path } of atoms)
        for (const element of link === undefined ? [] : [...ambient, ...path])
          if (element.link !== undefined) this.texts.set(element, (this.texts.get(element) ?? '') + text);
    this.byAddress = groupBy(this.texts.keys(), ({ link }) => linkKey(link));
  }

  has(key: string | undefined): boolean {
    return this.byAddress.has(key);
  }

  /** A link keeps its own attributes when its address changes. */
  readdressed(element: Wrapper, link: string): Wrapper {
    const { tag } = element;
    if (!tag) return this.made(link, '');
    const [known] = this.byAddress.get(linkKey(link)) ?? [];
    const open = withAttributes(this.page.source, tag, { href: toHref(known?.link ?? link) }, tag.name, known?.tag);
    this.noteTypedCode(link, escapeValue(this.page.source, toHref(link), known?.tag ?? tag, 'href'));
    return { ...element, link, open };
  }

  /** One with words and the address of a link of the page is that link, moved or copied. Any other shares only the address. */
  made(link: string, text: string): Wrapper {
    const known = this.byAddress.get(linkKey(link)) ?? [];
    const holding = known.filter((element) => this.texts.get(element)?.includes(text.trim()));
    const same = holding.find((element) => this.texts.get(element)?.trim() === text.trim()) ?? holding[0];
    if (same) return { ...same };
    const href = escapeValue(this.page.source, toHref(known[0]?.link ?? link), known[0]?.tag, 'href');
    this.noteTypedCode(link, href);
    return { ...newElement('a', ` href="${href}"`), link };
  }

  private noteTypedCode(link: string, written: string): void {
    if (/&lt;([%?]|\w+:)|\$&#123;/.test(written)) this.withTypedCode.add(toHref(link).slice(0, 80));
  }
}
