import { type TextStyle, OBJECT, type Paragraph, type Span } from '../../prose/model';
import { ELEMENT_FOR } from '../markup/elements';
import { linkKey } from '../markup/links';
import { newElement, type Path, type Wrapper } from '../model';
import { formattingOf } from '../read/read-inline';
import { impliedTextStyles, visibleTextStyles } from '../spans';
import { EditedBlocks } from './edited-blocks';

/** Chooses the inline elements around a paragraph's characters. */
export class InlineFormat {
  private readonly made = new Map<string | Wrapper, Wrapper>();

  constructor(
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

  private link(link: string, former: Wrapper | undefined): Wrapper {
    const { links } = this.edited;
    if (former) return this.once(`link ${former.tag?.start ?? ''} ${link}`, () => links.readdressed(former, link));
    const text = (): string => this.paragraph.spans.map((span) => (span.link === link ? span.text : '')).join('');
    return this.once(`link ${link}`, () => links.made(link, text()));
  }

  private once(key: string | Wrapper, make: () => Wrapper): Wrapper {
    const wrapper = this.made.get(key) ?? make();
    this.made.set(key, wrapper);
    return wrapper;
  }
}
