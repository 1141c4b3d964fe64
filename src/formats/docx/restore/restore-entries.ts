import type { XmlElement } from '../../../xml/element';
import { wordAttribute } from '../package/canonical';
import { entriesIn, type EntryPart, FONTS, linkTo, PROPERTY_PARTS, sourceOf, STYLES } from '../package/entries';
import { type Graft, STYLE_REFERENCE } from './graft';
import type { MergeDecisions } from './merge-decisions';
import type { Entry } from './rules';
import { storiesOf } from '../model/lists';
import type { Package } from '../package/package';
import { linkIdsIn, withChildren, withValue } from '../package/tree';

const idOf = (style: XmlElement | undefined): string => wordAttribute(style, 'styleId') ?? '';

/** Tells the graft the ids that the original's styles have, or will have, in the edited file. */
export function planStyles(graft: Graft): void {
  const mine = entriesIn(graft.edited, STYLES);
  const taken = new Set([...mine.values()].flat().map(idOf));
  const ids = new Map<string, string>();
  for (const [key, styles] of entriesIn(graft.original, STYLES)) {
    for (const [index, style] of styles.entries()) {
      const twin = mine.get(key)?.[index];
      let id = idOf(twin ?? style);
      for (let number = 1; !twin && taken.has(id); number++) id = idOf(style) + String(number);
      taken.add(id);
      ids.set(idOf(style), id);
    }
  }
  graft.styleId = (id) => ids.get(id) ?? id;
}

/** A style of the former document stays if the editor has used it. */
function stylesInUse(docx: Package, staying: XmlElement[], leaving: XmlElement[]): XmlElement[] {
  const spare = new Map(leaving.map((style) => [idOf(style), style]));
  const used: XmlElement[] = [];
  const queue = [...storiesOf(docx), ...staying];
  for (const root of queue) {
    for (const reference of root.descendants()) {
      const style = STYLE_REFERENCE.test(reference.name) ? spare.get(wordAttribute(reference) ?? '') : undefined;
      if (!style || !spare.delete(idOf(style))) continue;
      used.push(style);
      queue.push(style);
    }
  }
  return used;
}

function sameRestriction(mine: XmlElement, theirs: XmlElement): boolean {
  const effect = (entry: XmlElement): string =>
    [wordAttribute(entry, 'edit'), /^(1|true|on)$/.test(wordAttribute(entry, 'enforcement') ?? '')].join();
  return effect(mine) === effect(theirs);
}

/** Other programs have no dialog for these, or drop what they can't keep of them. */
function isRewritten(part: EntryPart, mine: XmlElement | undefined, theirs: XmlElement | undefined): boolean {
  if (!mine || !theirs) return false;
  if (part === FONTS) return linkIdsIn(theirs).size > 0 && linkIdsIn(mine).size === 0;
  if (part === STYLES) return wordAttribute(theirs, 'type') === 'table';
  return (
    /^(documentProtection|zoom|created|lastPrinted|Template|compat|themeFontLang|\w+notePr)$/.test(mine.name) &&
    sameRestriction(mine, theirs)
  );
}

/** The settings for notes name the separators, which must be those of the edited file's notes. */
function withOwnSeparators({ edited }: Graft, setting: XmlElement, mine: XmlElement | undefined): XmlElement {
  const note = /^(footnote|endnote)Pr$/.exec(setting.name)?.[1];
  if (!note) return setting;
  const separators = new Set(
    edited
      .xml(edited.related(edited.main, `${note}s`)[0])
      ?.elements()
      .filter((each) => (wordAttribute(each, 'type') ?? 'normal') !== 'normal')
      .map((each) => wordAttribute(each, 'id')),
  );
  const references = (mine?.element(note) ? mine : setting).elements(note);
  return withChildren(setting, [
    ...setting.elements().filter(({ name }) => name !== note),
    ...references.filter((each) => separators.has(wordAttribute(each, 'id'))),
  ]);
}

/** `knownOf` adds to the facts of an entry. */
export function restoreEntries(
  graft: Graft,
  decisions: MergeDecisions,
  part: EntryPart,
  knownOf: (key: string) => Partial<Entry>,
): void {
  const { edited, original } = graft;
  const [mine, theirs] = [entriesIn(edited, part), entriesIn(original, part)];
  const stores = new Map(
    [...new Set([...theirs.keys(), ...mine.keys()])].map((key) => {
      const [own, other] = [mine.get(key)?.[0], theirs.get(key)?.[0]];
      const isBlank = PROPERTY_PARTS.includes(part) && !own && other?.text().trim() === '';
      const known = { isRewritten: isRewritten(part, own, other), ...(isBlank && { kind: 'noise' as const }) };
      return [key, decisions.decide(key, { ...known, ...knownOf(key) })];
    }),
  );
  const replaced = new Set([...stores].flatMap(([key, store]) => (store === 'export' ? [] : key)));
  const link = linkTo(original, part);
  const name = linkTo(edited, part)?.target ?? (link && graft.counterpart(sourceOf(edited, part), link));
  if (name === undefined || replaced.size === 0) return;

  const restored = [...theirs]
    .filter(([key]) => stores.get(key) === 'original')
    .flatMap(([key, entries]) =>
      entries.map((entry) => {
        const adopted = graft.adopt(entry, link?.target ?? '', name);
        if (part === STYLES) return withValue(adopted, 'styleId', graft.styleId(idOf(entry)));
        return withOwnSeparators(graft, adopted, mine.get(key)?.[0]);
      }),
    );
  const kept = [...mine].flatMap(([key, entries]) => (replaced.has(key) ? [] : entries));
  const leaving = [...mine].flatMap(([key, entries]) =>
    replaced.has(key) ? entries.slice(theirs.get(key)?.length) : [],
  );
  const styles = part === STYLES ? leaving.filter((entry) => entry.name === 'style') : [];
  const entries = [...restored, ...kept, ...(styles.length > 0 ? stylesInUse(edited, kept, styles) : [])];
  graft.fill(name, part.arrange?.(entries) ?? entries, link?.target);
}
