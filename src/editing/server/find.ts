import { type Filter, filters } from '../../wcm';
import { unlessRefused } from './refusals';
import { findPage, type ObjectPage, type ObjectQuery, type Searcher } from './search';
import { oneOf } from './sorted-search';
import { FILE_SUFFIX, oidsAt } from './typed-address';
import { hasWords, oidsAlike } from './words';

export interface TextQuery extends ObjectQuery {
  /** As typed: words, an OID, an address or a file name. */
  text?: string;
}

async function alsoMeant(searcher: Searcher, text: string, below: string | undefined): Promise<string[]> {
  if (/^\d{1,9}$/.test(text)) return [text];
  const addressed = (await unlessRefused(oidsAt(searcher, text))) ?? [];
  if (addressed.length > 0 || text.includes('://')) return addressed;
  // A download is named after its title.
  const words = text.replace(FILE_SUFFIX, '');
  return oidsAlike(searcher, below ?? searcher.website.rootOid, words, hasWords(text, ['title']));
}

export async function findByText(
  searcher: Searcher,
  { text, ...query }: TextQuery,
  start: number,
): Promise<ObjectPage> {
  if (!text) return findPage(searcher, query, start);
  const oids = await alsoMeant(searcher, text, query.below);
  const conditionsFor = (...keys: ('title' | 'keywords')[]): Filter[] => [
    filters.or(hasWords(text, keys), ...(oids.length > 0 ? [oneOf(oids)] : [])),
    ...query.conditions,
  ];
  const both = { conditions: conditionsFor('title', 'keywords'), plainer: conditionsFor('title') };
  return findPage(searcher, { ...query, ...both }, start);
}
