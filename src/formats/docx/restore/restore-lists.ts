import type { XmlElement } from '../../../xml/element';
import { wordAttribute } from '../package/canonical';
import type { Graft } from './graft';
import type { MergeDecisions } from './merge-decisions';
import { type List, listIdsIn, listsIn, storiesOf } from '../model/lists';
import { mapTree, withValue } from '../package/tree';

const ORDER = ['numPicBullet', 'abstractNum', 'num'];

function rank({ name }: XmlElement): number {
  return ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length;
}

/** Hands out ids that are not `taken`, the same one for the same wish. */
function allocator(taken: Iterable<string | undefined>, given = new Map<string, string>()): (wish: string) => string {
  const used = new Set(taken);
  return (wish) => {
    let id = given.get(wish) ?? wish;
    if (!given.has(wish)) for (let number = 1; used.has(id); number++) id = String(number);
    used.add(id);
    given.set(wish, id);
    return id;
  };
}

/** The edited file's list for each of the original's that it still has. */
function match(theirs: Map<string, List>, mine: Map<string, List>): Map<string, string> {
  const pairs = new Map([...theirs].flatMap(([id, { look }]) => (mine.get(id)?.look === look ? [[id, id]] : [])));
  const spare = new Map([...mine].filter(([id]) => !pairs.has(id)));
  for (const [id, { look }] of theirs) {
    const twin = pairs.has(id) ? undefined : [...spare].find(([, other]) => other.look === look)?.[0];
    if (twin !== undefined && spare.delete(twin)) pairs.set(id, twin);
  }
  return pairs;
}

/** Tells the graft the ids of the original's lists. The result writes the lists, once all that uses them is in place. */
export function planLists(graft: Graft, decisions: MergeDecisions): () => void {
  const { edited, original } = graft;
  const [theirs, mine] = [listsIn(original), listsIn(edited)];
  const ids = match(theirs, mine);
  const matched = new Set(ids.values());
  const allocate = allocator([...mine.keys(), '0'], ids);
  graft.listId = (id) => (theirs.has(id) ? allocate(id) : '0');

  return () => {
    const link = original.relationships(original.main).find(({ kind }) => kind === 'numbering');
    const usesOf = (docx: typeof edited): Set<string | undefined> =>
      listIdsIn([...storiesOf(docx), docx.xml(docx.related(docx.main, 'styles')[0])]);
    // A list that was in use and is gone has been changed or removed together with its text.
    const [usedBefore, used] = [usesOf(original), usesOf(edited)];
    for (const id of theirs.keys())
      if ((!usedBefore.has(id) && decisions.mayMend) || decisions.origin.wasInserted) allocate(id);
    const missing = [...theirs].filter(([id]) => ids.has(id) && !matched.has(allocate(id)));
    const formers = [...mine].filter(([id]) => decisions.origin.wasInserted && !matched.has(id) && !used.has(id));
    const name = link && original.xml(link.target) ? graft.counterpart(edited.main, link) : undefined;
    const part = name ?? edited.related(edited.main, 'numbering')[0];
    if (part === undefined || missing.length + formers.length === 0) return;
    const present = edited.xml(part)?.elements() ?? [];
    const kept = withoutLists(present, new Map(formers), mine);
    const added = link && name ? copies(graft, new Map(missing), present, link.target, name) : [];
    graft.fill(
      part,
      [...kept, ...added].toSorted((a, b) => rank(a) - rank(b)),
      link?.target,
    );
  };
}

function picturesOf(lists: List[]): Set<string | undefined> {
  return new Set(
    lists
      .flatMap(({ instance, definition }) => [instance, definition])
      .flatMap((element) => element?.descendants('lvlPicBulletId') ?? [])
      .map((picture) => wordAttribute(picture)),
  );
}

function withoutLists(present: XmlElement[], formers: Map<string, List>, all: Map<string, List>): XmlElement[] {
  const staying = [...all].filter(([id]) => !formers.has(id)).map(([, list]) => list);
  const needed = new Set(staying.flatMap(({ instance, definition }) => [instance, definition]));
  const gone = new Set([...formers.values()].flatMap(({ instance, definition }) => [instance, definition]));
  const pictures = picturesOf(staying);
  return present.filter((element) =>
    element.name === 'numPicBullet'
      ? pictures.has(wordAttribute(element, 'numPicBulletId'))
      : needed.has(element) || !gone.has(element),
  );
}

function copies(graft: Graft, lists: Map<string, List>, present: XmlElement[], from: string, to: string): XmlElement[] {
  const idsOf = (name: string): ((wish: string) => string) =>
    allocator(present.filter((each) => each.name === name).map((each) => wordAttribute(each, `${name}Id`)));
  const [definitionId, pictureId] = [idsOf('abstractNum'), idsOf('numPicBullet')];
  const renumbered: Record<string, [string, (id: string) => string] | undefined> = {
    num: ['numId', graft.listId],
    abstractNum: ['abstractNumId', definitionId],
    abstractNumId: ['val', definitionId],
    numPicBullet: ['numPicBulletId', pictureId],
    lvlPicBulletId: ['val', pictureId],
  };
  const pictures = picturesOf([...lists.values()]);
  const wanted = new Set([...lists.values()].flatMap(({ instance, definition }) => [instance, definition]));
  return (graft.original.xml(from)?.elements() ?? [])
    .filter(
      (each) =>
        wanted.has(each) || (each.name === 'numPicBullet' && pictures.has(wordAttribute(each, 'numPicBulletId'))),
    )
    .map((each) =>
      mapTree(graft.adopt(each, from, to), (element) => {
        const [attribute, idFor] = renumbered[element.name] ?? [];
        return attribute && idFor
          ? withValue(element, attribute, idFor(wordAttribute(element, attribute) ?? ''))
          : element;
      }),
    );
}
