import { maskServerCode } from './markup/server-code';
import { attributeOf, readTags } from './markup/tags';
import { decodePage } from './read/decode-page';

export interface PageAddresses {
  /** Where its relative addresses start, if it has a base element. */
  base: string | undefined;
  /** Also those that Word does not get, as in a form. */
  pictures: string[];
}

export function addressesInPage(bytes: Uint8Array): PageAddresses {
  const source = decodePage(bytes);
  const tags = readTags(maskServerCode(source.text));
  const values = (names: RegExp, attribute: string): string[] =>
    tags.flatMap((tag) => (names.test(tag.name) ? (attributeOf(source, tag, attribute) ?? []) : []));
  return { base: values(/^base$/, 'href')[0], pictures: [...new Set(values(/^(img|input)$/, 'src'))] };
}
