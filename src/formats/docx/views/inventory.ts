import type { XmlElement } from '../../../xml/element';
import { isOrdinaryNote, type NoteKind, WordDocument } from '../model/document';
import { labelOf, type List } from '../model/lists';
import type { Node, Paragraph, Story } from '../model/nodes';
import { allNodes, nodesIn, paragraphsOf, textOf } from '../model/walk';
import { isWord, wordAttribute } from '../package/canonical';
import type { Package } from '../package/package';

export type Feature =
  | 'text'
  | 'headersAndFooters'
  | 'notes'
  | 'comments'
  | 'trackedChanges'
  | 'pictures'
  | 'workbooks'
  | 'tables'
  | 'contentControls'
  | 'sections'
  | 'lists';

/** For each feature, a description of each occurrence. */
export type Inventory = Record<Feature, string[]>;

const REVISION = /^(ins|del|moveFrom|moveTo|cellIns|cellDel|\w+PrChange)$/;

/** Programs differ in how they write tabs, breaks and special hyphens. */
function lettersOf(paragraph: Paragraph): string {
  return textOf(paragraph)
    .replace(/[\t\n\u00ad\u2011]/g, '')
    .trim();
}

function lettersIn(story: Story): string {
  return paragraphsOf(story).map(lettersOf).join('');
}

function headersAndFooters(document: WordDocument): string[] {
  return document.sections
    .flatMap((section) => section.headersAndFooters)
    .flatMap(({ kind, type, story, isShown, isInherited }) => {
      if (!story || isInherited) return [];
      const hasMore = allNodes(story.children).some((node) => /^(drawing|simpleField|fieldMark)$/.test(node.kind));
      const text = lettersIn(story) + '🖼'.repeat(nodesIn(story.children, 'drawing').length);
      return text || hasMore ? [[kind, type, isShown, hasMore, text].join()] : [];
    });
}

/** For each numbered paragraph, its kind of label, and whether it starts a list. */
function listItems({ body, formatting }: WordDocument): string[] {
  const started = new Set<List>();
  return paragraphsOf(body).flatMap((paragraph) => {
    const item = formatting.listItem(paragraph.direct);
    if (!item || !lettersOf(paragraph)) return [];
    const label = labelOf(item.list, item.level);
    if (label.startsWith('bullet')) return ['bullet'];
    return [label + String(started.size < started.add(item.list).size)];
  });
}

/** A node may be a tracked change, or have some among its properties. */
function revisionsOf(node: Node): XmlElement[] {
  const properties = node.kind === 'opaque' ? node.element : 'direct' in node ? node.direct : undefined;
  if (node.kind === 'trackedChange') return [node.element];
  if (!properties || properties.name === 'Fallback') return [];
  return properties.descendants().filter((each) => REVISION.test(each.name) && isWord(each));
}

function isWorkbook({ element }: Node): boolean {
  return /^Excel\./.test(element.element('OLEObject')?.attributes.ProgID ?? '');
}

/** Finds a feature when it is asked for. */
export function featureFinder(document: WordDocument): Record<Feature, () => string[]> {
  const anywhere = <Kind extends Node['kind']>(kind: Kind): Extract<Node, { kind: Kind }>[] =>
    document.stories.flatMap(({ children }) => nodesIn(children, kind));
  const notes = (...kinds: NoteKind[]): string[] =>
    kinds
      .flatMap((kind) => document.notes(kind))
      .filter(({ element }) => isOrdinaryNote(element))
      .map(lettersIn);
  const formulas = (): string[] => document.body.element.descendants('oMath').map((formula) => formula.text());
  return {
    text: () => [...paragraphsOf(document.body).map(lettersOf), ...formulas()].filter(Boolean),
    headersAndFooters: () => headersAndFooters(document),
    notes: () => notes('footnote', 'endnote'),
    comments: () => notes('comment'),
    trackedChanges: () =>
      document.stories.flatMap(({ children }) => allNodes(children).flatMap(revisionsOf)).map(({ name }) => name),
    pictures: () =>
      anywhere('drawing')
        .filter((drawing) => !isWorkbook(drawing))
        .map(() => 'picture'),
    workbooks: () =>
      anywhere('drawing')
        .filter(isWorkbook)
        .map(() => 'workbook'),
    tables: () => anywhere('table').map(({ rows }) => String(rows.length)),
    contentControls: () => anywhere('contentControl').map(() => 'control'),
    sections: () =>
      document.sections.map(({ element }) => wordAttribute(element.element('pgSz'), 'orient') ?? 'portrait'),
    lists: () => listItems(document),
  };
}

export function takeInventory(docx: Package): Inventory {
  return Object.fromEntries(
    Object.entries(featureFinder(new WordDocument(docx))).map(([feature, find]) => [feature, find()]),
  ) as Inventory;
}

/** The features that `copy` lacks. For those that a former document can leave behind, anything extra counts too. */
export function differences(original: Inventory, copy: Inventory): Feature[] {
  return (Object.keys(original) as Feature[]).filter((feature) => {
    const balance = new Map<string, number>();
    for (const entry of original[feature]) balance.set(entry, (balance.get(entry) ?? 0) - 1);
    for (const entry of copy[feature]) balance.set(entry, (balance.get(entry) ?? 0) + 1);
    const exact = feature === 'text' || feature === 'headersAndFooters' || feature === 'trackedChanges';
    return [...balance.values()].some((count) => count < 0 || (exact && count > 0));
  });
}

export function isBlank({ sections, ...content }: Inventory): boolean {
  return sections.length <= 1 && Object.values(content).every((entries) => entries.length === 0);
}
