import { decodeHTML } from 'entities';
import type { Span } from '../../prose/model';
import type { Range, SourceText } from '../../text/source-text';
import { EXPRESSION, WCM_TAG } from '../markup/server-code';
import type { Atom } from '../model';

/** One character of the source, with what Word doesn't show before and after it. Its path includes its ambient. */
export interface Letter extends Atom {
  /** Whether its bytes can stand in the new paragraph. */
  isPortable: boolean;
  before: Atom[];
  after: Atom[];
}

export interface Letters {
  letters: Letter[];
  /** What Word doesn't show before the first letter, and after the last. */
  leading: Atom[];
  trailing: Atom[];
}

/** `keepsSpace` is false where the paragraph becomes preformatted or stops being so. */
export function lettersOf(source: SourceText, atoms: Atom[], keepsSpace: boolean): Letters {
  const letters: Letter[] = [];
  const leading: Atom[] = [];
  let unseen: Atom[] = [];
  for (const atom of atoms) {
    const last = letters.at(-1);
    const raw = source.textOf(atom.source);
    if (!atom.text) {
      if (!keepsSpace && raw && !raw.trim()) continue;
      // White space must stay beside the space or break that hides it.
      (last ? (/[ \n]/.test(last.text) && unseen.length === 0 ? last.after : unseen) : leading).push(atom);
      continue;
    }
    const isLiteral = raw.length === atom.text.length && !atom.object;
    const { textStyles, link, object, ambient } = atom;
    const path = ambient.length > 0 ? [...ambient, ...atom.path] : atom.path;
    let { start } = atom.source;
    for (const text of atom.text) {
      const range = { start, end: isLiteral ? start + text.length : atom.source.end };
      const isPortable = keepsSpace || !/[ \t\n]/.test(text);
      letters.push({
        textStyles,
        link,
        object,
        path,
        ambient,
        text,
        source: range,
        isPortable,
        before: unseen,
        after: [],
      });
      start = range.end;
      unseen = [];
    }
  }
  return { letters, leading, trailing: unseen };
}

export const WORD_CHARACTER = /[\p{L}\p{N}\p{M}]/u;
export const keyOf = ({ text, object }: Span): string => text + (object?.id ?? '');

/** Any other character is a word by itself. */
export function inWords<T extends Span>(letters: T[]): T[][] {
  const words: T[][] = [];
  letters.forEach((letter, index) => {
    if (WORD_CHARACTER.test(letter.text) && WORD_CHARACTER.test(letters[index - 1]?.text ?? ''))
      words.at(-1)?.push(letter);
    else words.push([letter]);
  });
  return words;
}

/** Whether these bytes of a letter could become markup beside other text. */
export function dependsOnNeighbours(raw: string): boolean {
  return raw === '<' || raw === '{' || (raw.startsWith('&') && !raw.endsWith(';'));
}

const CODE = new RegExp(`^(?:${EXPRESSION}|${WCM_TAG})`);

/** Whether a letter's bytes still mean that letter between the texts that are around it now. */
export function readsTheSame({ text }: SourceText, { start, end }: Range, before: string, after: string): boolean {
  const raw = text.slice(start, end);
  if (raw === '<') return after[0] === text[end] || !/^[a-z/!?%]/i.test(after);
  if (raw !== '{') {
    const tail = /^[#\w;]{0,33}/.exec(after)?.[0] ?? '';
    return decodeHTML(raw + tail) === decodeHTML(raw) + tail;
  }
  const sigil = /[$#]$/.exec(before)?.[0] ?? '';
  const code = (CODE.exec(sigil + raw + after) ?? CODE.exec(raw + after))?.[0];
  return code === undefined || text.startsWith(code, code.startsWith('{') ? start : start - 1);
}

/** Whether something that Word doesn't show is of use without the words around it, as a comment is and a space or `<wbr>` is not. */
export function outlivesWords(written: string): boolean {
  return !/^\s*(<wbr\b[^>]*>)?$/i.test(written);
}
