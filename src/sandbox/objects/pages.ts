import type { Call } from '../call';
import { isReadable } from '../users/access';
import { asDeployed, removedFrom } from './deployed';
import { objectAt, withGeneratedLinks } from './links';
import { visibleRevisions } from './revisions';
import { ancestorsOf } from './tree';
import { DEPLOYMENT_SYSTEMS, objectType } from '../data/website';

/** The page that the view's deployment system has at a path: the content, with a page's body set into its templates. */
export function generatedPage(request: Call, path: string): { mimeType: string; bytes: Uint8Array } | undefined {
  const call = asDeployed(request);
  const object = objectAt(call, path);
  const revision = object && visibleRevisions(call, object).at(-1);
  const system = DEPLOYMENT_SYSTEMS.find(({ type }) => type === call.view)?.name ?? '';
  if (!object || !revision?.content || !isReadable(call, object) || removedFrom(call, object).includes(system))
    return undefined;
  const { mimeType } = objectType(revision.attributes.objectType);
  const bytes = call.store.readContent(revision.content.hash);
  if (mimeType !== 'text/html') return { mimeType, bytes };
  const view = object.releasedTemplateIn?.includes(system) ? 'prod' : call.view;
  let page = Buffer.from(withGeneratedLinks(call, object, revision, bytes)).toString('latin1');
  for (const template of ancestorsOf(call, object, 2)) {
    const used = visibleRevisions({ ...call, view }, template).at(-1);
    if (!used?.content) continue;
    const source = call.store.readContent(used.content.hash);
    const frame = Buffer.from(withGeneratedLinks(call, template, used, source, object)).toString('latin1');
    const [before = '', after = ''] = (/<body[^>]*>(.*)<\/body>/is.exec(frame)?.[1] ?? '').split('{VIPCONTENT}');
    page = page.replace(/<body[^>]*>/i, (tag) => tag + before).replace(/<\/body>/i, (tag) => after + tag);
  }
  return { mimeType, bytes: Buffer.from(page, 'latin1') };
}
