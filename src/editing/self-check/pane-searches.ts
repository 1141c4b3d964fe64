import type { ObjectType } from '../../wcm';
import type { ReadingClient } from '../context';
import { expiringSoon, myDrafts, scheduled, submittedByMe, toCorrect, toReview } from '../review/queues';
import { loadTemplates, loadTopics } from '../server/catalogues';
import { type Criteria, insertableQuery, NO_CRITERIA, queryFor, SORTS } from '../server/criteria';
import { findByText } from '../server/find';
import { readObjectTypes } from '../server/object-types';
import { myCheckOuts, type ObjectPage, readPageOf } from '../server/search';
import { SignInState } from '../sign-in-state';

export interface PaneSearch {
  name: string;
  /** Gives the OIDs on the first page. It fails only where the pane would, after all that the pane tries instead. */
  run: () => Promise<string[]>;
}

const WORK_LISTS = {
  'to review': toReview,
  'to correct': toCorrect,
  'checked out by me': myCheckOuts,
  'my drafts': myDrafts,
  'submitted by me': submittedByMe,
  scheduled,
  'expiring soon': expiringSoon,
};

/** Every kind of search behind the pane's lists. They look at and below `topic`, and write nothing. */
export function paneSearches(wcm: ReadingClient, user: string, topic: string): PaneSearch[] {
  const searcher = { wcm, user, state: new SignInState(), website: { name: '', rootOid: topic } };
  let known: ObjectType[] | undefined;
  const types = async (): Promise<ObjectType[]> => (known ??= (await readObjectTypes(wcm, topic)).types);
  const list = (name: string, load: () => Promise<ObjectPage>): PaneSearch => ({
    name,
    run: async () => (await load()).objects.map(({ oid }) => oid),
  });
  const find = (name: string, criteria: Partial<Criteria>): PaneSearch =>
    list(name, async () => findByText(searcher, queryFor({ ...NO_CRITERIA, ...criteria }, topic, await types()), 0));
  return [
    { name: 'topics', run: async () => [...(await loadTopics({ ...searcher, types: await types() })).keys()] },
    {
      name: 'templates',
      run: async () => (await loadTemplates({ ...searcher, types: await types() })).map(([oid]) => oid),
    },
    ...(Object.keys(SORTS) as Criteria['sort'][]).map((sort) => find(`browse a topic, sorted by ${sort}`, { sort })),
    find('find by words', { text: 'Größe page' }),
    find('find by OID', { text: topic }),
    list('find by type', async () => {
      const criteria = { ...NO_CRITERIA, type: (await types())[0]?.name ?? '' };
      return findByText(searcher, queryFor(criteria, topic, await types()), 0);
    }),
    find('find by state', { state: 'released' }),
    find('find by delayed release', { state: 'pending_release' }),
    find('find by author', { author: user }),
    find('find by date', { from: '2000-01-01', until: '2100-01-01' }),
    list('objects to link to', async () => findByText(searcher, insertableQuery('link', '', await types()), 0)),
    list('objects by their OIDs', () => readPageOf(searcher, [topic], 0)),
    ...Object.entries(WORK_LISTS).map(([name, load]) => list(name, () => load(searcher, 0))),
  ];
}
