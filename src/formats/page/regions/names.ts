/** What a part of a page is to visitors. A `section` is known only by its id or class. */
export type Place = 'main' | 'menu' | 'header' | 'footer' | 'side' | 'section' | 'page';

/** Why visitors may not get a text just once. */
export type Caveat = 'hidden' | 'loop' | 'condition';

export interface RegionName {
  place: Place;
  identifier?: string;
  caveats: Caveat[];
}

/** Starts the label of a region's mark, and so tells it from other placeholders. */
export const MARK_SIGN = '▸ ';

/** They are written into documents and recognised in them, so none may be removed. */
const WORDS: Record<'en' | 'de', Record<Place | Caveat, string>> = {
  en: {
    main: 'Main text',
    menu: 'Menu',
    header: 'Page header',
    footer: 'Page footer',
    side: 'Side column',
    section: 'Section',
    page: 'Rest of the page',
    hidden: 'hidden from visitors',
    loop: 'repeated by the server',
    condition: 'only shown in some cases',
  },
  de: {
    main: 'Haupttext',
    menu: 'Menü',
    header: 'Seitenkopf',
    footer: 'Seitenfuß',
    side: 'Randspalte',
    section: 'Bereich',
    page: 'Übrige Seite',
    hidden: 'für Besucher ausgeblendet',
    loop: 'vom Server wiederholt',
    condition: 'nur in bestimmten Fällen angezeigt',
  },
};

export const LANGUAGES = Object.keys(WORDS);

export function labelOf({ place, identifier, caveats }: RegionName, language: string): string {
  const words = WORDS[/^de\b/.test(language) ? 'de' : 'en'];
  const name = identifier ? `${words[place]} (${identifier})` : words[place];
  return [name, ...caveats.map((caveat) => words[caveat])].join(', ');
}

const anyOf = (keys: (Place | Caveat)[]): string =>
  Object.values(WORDS)
    .flatMap((words) => keys.map((key) => words[key]))
    .join('|');
const LABEL = new RegExp(
  String.raw`^${MARK_SIGN}(${anyOf(['main', 'menu', 'header', 'footer', 'side', 'section', 'page'])})( \([\w-]+\))?(, (${anyOf(['hidden', 'loop', 'condition'])}))*$`,
);

/** Whether a mark's label is as some page and language have it, with nothing typed into it. */
export function isMarkLabel(label: string): boolean {
  return LABEL.test(label);
}

/** By an element's name, role, id or class. The first that fits counts. */
const PLACES: [RegExp, Place][] = [
  [/foot|fuss|copyright|contentinfo|impressum/, 'footer'],
  [/header|banner|masthead|kopf|\b(head|logo)\b/, 'header'],
  [/navi|men[uü]|breadcrumb|\bnav|nav\b|\b(toc|path|pfad)\b/, 'menu'],
  [/sidebar|aside|complementary|marginal|\bside\b/, 'side'],
  [/\b(main|content|inhalt|article|artikel)|content\b/, 'main'],
];

export function placeNamedBy(words: string): Place | undefined {
  const plain = words.toLowerCase().replaceAll('_', '-');
  return PLACES.find(([pattern]) => pattern.test(plain))?.[1];
}
