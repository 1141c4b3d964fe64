import { XmlElement } from '../../../xml/element';
import { containersIn, GLOSSARY } from '../package/containers';
import { linkIdsIn, mixedXml, withChildren, withReplaced } from '../package/tree';
import { Graft } from './graft';
import type { MergeDecisions } from './merge-decisions';

/**
 * Decides the entries of each container that was edited, such as the variables. Where the two files' entries have to be
 * mixed, the original's container is put back first, and the result then brings the editor's entries in.
 */
export function planContainers({ edited, original }: Graft, decisions: MergeDecisions): () => void {
  const [mine, theirs] = [containersIn(edited), containersIn(original)];
  const mixed = [...new Set([...mine.keys(), ...theirs.keys()])].filter((key) => {
    const entries = [...(mine.get(key)?.entries.keys() ?? []), ...(theirs.get(key)?.entries.keys() ?? [])];
    decisions.decide(key);
    if (!decisions.noted('edit').includes(key)) return false;
    if (entries.map((entry) => decisions.decide(entry)).every((store) => store === 'export')) return false;
    if (theirs.has(key)) decisions.startFromOriginal(key);
    return true;
  });
  const fromExport = mixed.length > 0 ? new Graft(edited, edited.copy()) : undefined;
  return () => {
    for (const key of mixed) {
      const [own, now] = [mine.get(key), containersIn(edited).get(key)];
      const root = edited.xml(now?.part);
      if (!now || !root || !fromExport) continue;
      const entries = [...new Set([...now.entries.keys(), ...(own?.entries.keys() ?? [])])].flatMap((entry) => {
        const [store, editors] = [decisions.decide(entry), own?.entries.get(entry)];
        if (store === 'export') return own && editors ? fromExport.adopt(editors, own.part, now.part) : [];
        return (store === 'original' && theirs.get(key)?.entries.has(entry) && now.entries.get(entry)) || [];
      });
      const { tag, attributes, scope } = (own ?? now).element;
      const filled = key.startsWith('xml:')
        ? new XmlElement(tag, attributes, scope, entries)
        : withChildren(now.element, entries);
      edited.set(
        now.part,
        mixedXml(withReplaced(root, new Map([[now.element, filled]])), fromExport.original.xml(own?.part)),
      );
      // A glossary has styles and settings of its own, which are the former document's.
      if (key === GLOSSARY && !theirs.has(key))
        edited.unlink(now.part, ({ id }) => !linkIdsIn(edited.xml(now.part)).has(id));
    }
  };
}
