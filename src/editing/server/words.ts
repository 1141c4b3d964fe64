import { type Filter, filters } from '../../wcm';
import { unlessRefused } from './refusals';
import type { Searcher } from './search';
import { OIDS_PER_REQUEST } from './sorted-search';
import { spellingsOf } from './spellings';

type Keys = readonly ('title' | 'keywords')[];

const MAX_WORDS = 6;
const MAX_CANDIDATES = 2000;
const UNACCENTED: Partial<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };
const ACCENTED_CONSONANTS = Array.from('çćčďđğłľñńňřßśşšșţťțźżž');

function wordsOf(text: string): string[] {
  const words = text.split(/\s+/).map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, ''));
  return words.some(Boolean) ? words.filter(Boolean) : [text];
}

/** Every word, in any order and any spelling, in one of the attributes. */
export function hasWords(text: string, keys: Keys): Filter {
  const hasWord = (word: string): Filter =>
    filters.or(...spellingsOf(word).flatMap((spelling) => keys.map((key) => filters.contains(key, spelling))));
  const words = wordsOf(text);
  // Further words count only in one spelling, which keeps the request small.
  const further = words.slice(MAX_WORDS, 10 * MAX_WORDS);
  return filters.and(
    ...words.slice(0, MAX_WORDS).map(hasWord),
    ...further.map((word) => filters.or(...keys.map((key) => filters.contains(key, word)))),
  );
}

/** In lower case, without accents, and with `gap` in place of punctuation. */
function plain(text: string, gap = ''): string {
  const letters = text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC');
  return letters.replace(/[ßæœøłđı]/g, (letter) => UNACCENTED[letter] ?? letter).replace(/[\p{P}´`\p{Cf}]+/gu, gap);
}

/** All that may be this word: its consonants in their order, or the rest of them where one has an accent. */
function mayBe(word: string, key: Keys[number]): Filter {
  const letters = Array.from(plain(word).replace(/[aeiouy]/g, ''));
  const inOrder = (wanted: string[]): Filter => filters.like(key, ['', ...wanted, ''].join('*'));
  const accented = ACCENTED_CONSONANTS.filter((letter) => letters.includes(plain(letter).charAt(0)));
  if (accented.length === 0) return inOrder(letters);
  const rest = letters.filter((letter) => !plain(accented.join('')).includes(letter));
  const hasAccent = filters.or(...accented.map((letter) => filters.contains(key, letter)));
  return filters.or(inOrder(letters), filters.and(hasAccent, inOrder(rest)));
}

/**
 * The objects whose words differ from the text only in accents and punctuation. The server compares letter by letter,
 * so it is asked for a rough match, which is looked through here. `without` leaves out what is found anyway.
 */
export async function oidsAlike({ wcm }: Searcher, startOID: string, text: string, without: Filter): Promise<string[]> {
  const words = wordsOf(text).filter((word) => plain(word) !== '');
  if (words.length === 0) return [];
  const ask = (keys: Keys): Promise<{ objectId: string; title?: unknown; keywords?: unknown }[] | undefined> => {
    const rough = words.slice(0, MAX_WORDS).map((word) => filters.or(...keys.map((key) => mayBe(word, key))));
    const filter = filters.and(...rough, filters.not(without));
    const attributeKeys = ['objectId', ...keys] as const;
    return unlessRefused(wcm.filter({ filter, startOID, numberOfResults: MAX_CANDIDATES, attributeKeys }));
  };
  const rows = (await ask(['title', 'keywords'])) ?? (await ask(['title'])) ?? [];
  const wanted = words.map((word) => spellingsOf(word).flatMap((it) => [plain(it), plain(it, ' ')]));
  return rows
    .filter(({ title, keywords }) => {
      const stored = [title, keywords].flat().join('\n');
      const both = `${plain(stored)}\n${plain(stored, ' ')}`;
      return wanted.every((spellings) => spellings.some((spelling) => both.includes(spelling)));
    })
    .slice(0, OIDS_PER_REQUEST)
    .map(({ objectId }) => objectId);
}
