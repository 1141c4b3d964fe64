import { type TextStyle, OBJECT, type Paragraph, type Span } from '../../prose/model';
import { SourceText } from '../../text/source-text';
import { ELEMENT_FOR } from '../markup/elements';
import { linkKey, toHref } from '../markup/links';
import { escapeHtml, withAttributes } from '../markup/tags';
import { newElement, type Path, type Wrapper } from '../model';
import { formattingOf } from '../read/read-inline';
import { impliedTextStyles, visibleTextStyles } from '../spans';
import { EditedBlocks } from './edited-blocks';

/** Chooses the inline elements around a paragraph's characters. */
export class InlineFormat {
  private readonly made = new Map<string | Wrapper, Wrapper>();

  constructor(
    private readonly source: SourceText,
    private readonly edited: EditedBlocks,
    private readonly paragraph: Paragraph,
  ) {}

  fits(path: Path, wanted: Span): boolean {
    const { textStyles, link } = formattingOf(path);
    const sameLink = link === wanted.link || linkKey(link) === linkKey(wanted.link);
    return sameLink && visibleTextStyles({ text: wanted.text, textStyles, link }, this.paragraph) === wanted.textStyles;
  }

  /** The path without the elements that the user took off, and with those they put on. */
  formatted(path: Path, wanted: Span): Path {
    if (this.fits(path, wanted)) return path;
    const allowed = wanted.textStyles + impliedTextStyles(this.paragraph, wanted.link);
    const hasNoLook = wanted.text === OBJECT || wanted.text === '\n';
    const kept = path.flatMap((wrapper) => {
      if (wrapper.link === undefined)
        return !wrapper.textStyle || hasNoLook || allowed.includes(wrapper.textStyle) ? [wrapper] : [];
      if (wanted.link === undefined) return [];
      return [linkKey(wrapper.link) === linkKey(wanted.link) ? wrapper : this.link(wanted.link, wrapper)];
    });
    const has = formattingOf(kept);
    const textStyles = (Array.from(wanted.textStyles) as TextStyle[]).filter(
      (textStyle) => !has.textStyles.includes(textStyle),
    );
    return [
      ...kept,
      ...(wanted.link !== undefined && has.link === undefined ? [this.link(wanted.link, undefined)] : []),
      ...textStyles.map((textStyle) =>
        this.once(textStyle, () => ({ ...newElement(ELEMENT_FOR[textStyle]), textStyle })),
      ),
    ];
  }

  /** What has to be written for a path where unbalanced tags have opened `ambient`. Those not wanted are ended and opened again. */
  within(ambient: Path, fixed: Path, path: Path): Path {
    if (ambient.length === 0) return path;
    const interrupted = ambient
      .filter((element) => !path.includes(element) && !fixed.includes(element))
      .reverse()
      .map((element) =>
        this.once(element, () => ({ name: element.name, open: [`</${element.name}>`], close: element.open })),
      );
    return [...interrupted, ...path.filter((element) => !ambient.includes(element))];
  }

  /** A link that the page has elsewhere was moved, and keeps its attributes. So does one whose address was changed. */
  private link(link: string, former: Wrapper | undefined): Wrapper {
    return this.once(`link ${link}`, () => {
      const known = this.edited.links.get(linkKey(link));
      if (known) return { ...known };
      if (former?.tag)
        return { ...former, link, open: withAttributes(this.source, former.tag, { href: toHref(link) }) };
      return { ...newElement('a', ` href="${escapeHtml(this.source, toHref(link), true)}"`), link };
    });
  }

  private once(key: string | Wrapper, make: () => Wrapper): Wrapper {
    const wrapper = this.made.get(key) ?? make();
    this.made.set(key, wrapper);
    return wrapper;
  }
}
