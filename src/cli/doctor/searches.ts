import { paneSearches } from '../../editing/self-check/pane-searches';
import { type WcmClient, WcmFault } from '../../wcm';
import { causeOf, type Finding, measured } from './finding';

/** Runs the pane's own code for each of its lists. A refusal counts even where the pane goes on with a plainer query. */
export async function searchFindings(wcm: WcmClient, user: string, rootOid: string): Promise<Finding[]> {
  const refusals = new Set<string>();
  const filter: WcmClient['filter'] = (args, options) =>
    wcm.filter(args, options).catch((error: unknown) => {
      if (error instanceof WcmFault) refusals.add(causeOf(error));
      throw error;
    });
  const searches = paneSearches({ ...wcm, filter }, user, rootOid);
  const failed: Finding[] = [];
  for (const { name, run } of searches)
    await run().catch((error: unknown) => {
      const remedy =
        'The pane shows this error in place of that list. See the methods and fields above, and send us this report.';
      failed.push({ check: `Search “${name}”`, status: 'warning', summary: causeOf(error), remedy });
    });
  const check = 'Searches';
  if (failed.length === searches.length)
    return [
      {
        check,
        status: 'failure',
        summary: 'None of the pane’s searches works.',
        remedy: 'See the methods and fields above.',
      },
      ...failed,
    ];
  const working = `${searches.length - failed.length} of the pane’s ${searches.length} searches work.`;
  if (refusals.size + failed.length === 0) return [measured(check, true, working)];
  const summary = `${working} The server refused some queries, for which the pane tries plainer ones.`;
  return [{ ...measured(check, false, summary), details: [...refusals] }, ...failed];
}
