import { filters } from '../../wcm';
import { IN_QA } from '../server/deleted-objects';
import { type ObjectSummary, summarize, withSummaryKeys } from '../server/objects';
import { readObjects, type Searcher } from '../server/search';

/** The deletions that wait to be confirmed and that no search of the Edit view finds. */
export async function deletionsOnlyInQa(workplace: Searcher): Promise<ObjectSummary[]> {
  const { wcm, website } = workplace;
  const query = { filter: filters.equal('objectState', 'deleted'), startOID: website.rootOid, numberOfResults: -1 };
  // The rest of a list is shown even while that view is closed or down.
  const rows = await withSummaryKeys((attributeKeys) => wcm.filter({ ...query, attributeKeys }, IN_QA)).catch(() => []);
  const inEdit = await readObjects(
    workplace,
    rows.map(({ objectId }) => objectId),
  );
  const hidden = rows.filter(({ objectId }) => !inEdit.some(({ oid }) => oid === objectId));
  return Promise.all(hidden.map((row) => summarize(row, workplace)));
}
