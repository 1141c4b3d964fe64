import { XmlElement } from '../../../xml/element';
import { isOrdinaryNote } from '../model/document';
import { NOISE } from '../noise';
import { wordAttribute } from '../package/canonical';
import type { Graft } from './graft';
import type { Feature } from '../views/inventory';
import type { MergeDecisions } from './merge-decisions';
import { RELATIONSHIP_NAMESPACES } from '../package/namespaces';
import type { Package } from '../package/package';
import { isHeaderReference, sectionsIn, sectionsOf } from '../package/sections';
import { inSectionOrder } from './restore-page';
import { mixedXml, withChildren, withReplaced, withValue } from '../package/tree';

/** An export of the body may have lost them all. */
export function lacksHeaders(docx: Package): boolean {
  const ids = docx.relationships(docx.main).flatMap(({ id, target }) => (docx.parts.has(target) ? id : []));
  return !sectionsOf(docx)
    .flatMap((section) => section.elements().filter(isHeaderReference))
    .some((reference) => ids.includes(reference.attribute('id', RELATIONSHIP_NAMESPACES) ?? ''));
}

/** Puts the original's headers and footers in the place of the file's own. Tells whether it has any. */
export function restoreHeaders(graft: Graft): boolean {
  const { edited, original } = graft;
  const root = edited.xml(edited.main);
  const body = root?.element('body');
  if (!root || !body) return false;
  const adopt = (element: XmlElement): XmlElement => graft.adopt(element, original.main, edited.main);
  const theirs = sectionsOf(original);
  const last = original.xml(original.main)?.element('body')?.element('sectPr');
  const replacements = new Map<XmlElement, XmlElement>();
  const ending = body.element('sectPr');
  if (last && !ending?.elements().length) {
    const others = body.children.filter((child) => child !== ending);
    const layout = last.elements().filter((child) => !isHeaderReference(child));
    replacements.set(body, withChildren(body, [...others, adopt(withChildren(last, layout))]));
  }
  edited.unlink(edited.main, ({ kind }) => kind === 'header' || kind === 'footer');
  for (const [index, section] of sectionsIn(replacements.get(body) ?? body).entries()) {
    const rest = section.elements().filter((child) => !isHeaderReference(child));
    const titlePage = section.element('titlePg') ? undefined : theirs[index]?.element('titlePg');
    const references = theirs[index]?.elements().filter(isHeaderReference).map(adopt) ?? [];
    replacements.set(
      section,
      withChildren(section, inSectionOrder([...references, ...rest, ...(titlePage ? [titlePage] : [])])),
    );
  }
  edited.set(edited.main, mixedXml(withReplaced(root, replacements), original.xml(original.main)));
  return theirs.some((section) => section.elements().some(isHeaderReference));
}

function referredTo(docx: Package, note: string): Set<string> {
  const references = docx.xml(docx.main)?.descendants(`${note}Reference`) ?? [];
  return new Set(references.map((reference) => wordAttribute(reference, 'id') ?? ''));
}

/** Puts back a missing part of notes or comments, with those that the text still refers to. */
export function restoreNotes(graft: Graft, decisions: MergeDecisions): { unread: Feature[]; lost: Feature[] } {
  const { edited, original } = graft;
  const found = { unread: [] as Feature[], lost: [] as Feature[] };
  for (const note of ['footnote', 'endnote', 'comment']) {
    const feature = note === 'comment' ? 'comments' : 'notes';
    const link = original.relationships(original.main).find(({ kind }) => kind === `${note}s`);
    const theirs = original.xml(link?.target)?.elements();
    if (edited.related(edited.main, `${note}s`).length > 0) continue;
    const [before, now] = [referredTo(original, note), referredTo(edited, note)];
    const known = new Set(theirs?.map((each) => wordAttribute(each, 'id')));
    const added = [...now].filter((id) => !known.has(id));
    if (!decisions.origin.isFullExport && before.size + now.size > 0) found.unread.push(feature);
    // Word numbers notes by their place, so with one more or fewer the texts may belong to other marks.
    if (!decisions.origin.isFullExport && (added.length > 0 || before.size !== now.size)) found.lost.push(feature);
    if (!decisions.mayMend && [...now].some((id) => known.has(id))) found.lost.push(feature);
    if (!link || !theirs || !decisions.mayMend) continue;
    const wanted = theirs.filter((each) => {
      const id = wordAttribute(each, 'id') ?? '';
      return !isOrdinaryNote(each) || now.has(id) || !before.has(id);
    });
    if (wanted.length + added.length === 0 && theirs.length > 0) continue;
    const name = graft.counterpart(edited.main, link);
    const model = theirs.find(isOrdinaryNote);
    const emptyParagraph = model && new XmlElement(model.tag.replace(/\w+$/, 'p'), {}, model.scope, []);
    const blanks =
      model && emptyParagraph ? added.map((id) => withValue(withChildren(model, [emptyParagraph]), 'id', id)) : [];
    graft.fill(name, [...wanted.map((each) => graft.adopt(each, link.target, name)), ...blanks], link.target);
  }
  return found;
}

function paragraphIds(docx: Package, name: string | undefined): string[] {
  return (docx.xml(name)?.descendants() ?? []).flatMap(({ attributes }) =>
    Object.entries(attributes).flatMap(([key, value]) => (key.endsWith(':paraId') ? [value] : [])),
  );
}

/** Replies and "resolved" marks are kept beside the comments and find them by id. Returns the parts that no longer would. */
export function restoreCommentThreads(graft: Graft, { mayMend }: MergeDecisions): string[] {
  const { edited, original } = graft;
  const [comments] = edited.related(edited.main, 'comments');
  if (comments === undefined) return [];
  const ids = new Set(paragraphIds(edited, comments));
  const missing = original
    .relationships(original.main)
    .filter(({ kind }) => /^comments\w+$/.test(kind) && edited.related(edited.main, kind).length === 0);
  if (!mayMend) return missing.flatMap(({ kind, target }) => (NOISE.has('part', kind) ? [] : target));
  if (missing.some(({ target }) => paragraphIds(original, target).some((id) => !ids.has(id))))
    return missing.map(({ target }) => target);
  for (const link of missing) graft.link(edited.main, link);
  return [];
}
