import { toHref } from '../page/markup/links';
import { attributeOf } from '../page/markup/tags';
import type { Page, PageParagraph } from '../page/model';
import { readPage } from '../page/read/read-page';
import { paragraphsIn, plainText } from '../prose/model';
import { joined, linksAmong, type Outline, type Passage } from './outline';

/** What a browser doesn't show as text: the head, comments, code, and tags with attributes. */
const UNSEEN = /<!--.*?(?:-->|$)|<%.*?(?:%>|$)|<(head|script|style)[\s>].*?(?:<\/\1|$)|<[a-z][^\s<>]*\s[^<>]*>/gis;
const SHOWN_ATTRIBUTE = /\s(href|src|alt)\s*=\s*("[^"]*"|'[^']*'|[^\s>]*)/gi;

function passageOf({ source }: Page, paragraph: PageParagraph): Passage {
  const { style, list, spans, atoms } = paragraph;
  const marks = joined(spans.map(({ marks: set, text }) => [set, text])).filter(([set]) => set);
  return {
    text: plainText(paragraph),
    form: [style, list?.level, list?.ordered, marks].join(),
    heading: Number(/^h(\d)/.exec(style)?.[1]) || undefined,
    links: linksAmong(spans.map(({ link, text, object }) => [toHref(link ?? ''), object?.label ?? text])),
    pictures: atoms.flatMap(({ tag }) => {
      const address = tag?.name === 'img' ? (attributeOf(source, tag, 'src') ?? '') : undefined;
      return address === undefined ? [] : [{ address, identity: address, alt: attributeOf(source, tag, 'alt') }];
    }),
  };
}

function unseenIn(html: string): string[] {
  return Array.from(html.matchAll(UNSEEN), ([found]) =>
    /^<(a|img)\s/i.test(found) ? found.replace(SHOWN_ATTRIBUTE, '') : found,
  )
    .map((found) => found.replace(/\s+/g, ' '))
    .filter((found) => !/^<\w+ ?\/?>$/.test(found));
}

export function pageOutline(bytes: Uint8Array): Outline {
  const page = readPage(bytes);
  const html = page.source.text;
  return {
    passages: paragraphsIn(page.blocks).map((paragraph) => passageOf(page, paragraph)),
    anchors: () => Array.from(html.matchAll(/\s(?:id|name)\s*=\s*["']?([^"'\s>]+)/gi), ([, name = '']) => name),
    rest: () => unseenIn(html),
  };
}
