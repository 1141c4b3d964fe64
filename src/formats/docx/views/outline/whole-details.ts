import type { XmlElement } from '../../../../xml/element';
import { groupBy } from '../../../prose/align';
import type { Detail, DetailKind } from '../../../review/outline';
import type { WordDocument } from '../../model/document';
import { NOISE } from '../../noise';
import { wordAttribute } from '../../package/canonical';
import { entriesIn, type EntryPart, linkTo, PROPERTY_PARTS, SETTINGS, sourceOf, STYLES } from '../../package/entries';
import { WORD_CONTENT_TYPE } from '../../package/namespaces';
import type { Relationship } from '../../package/package';
import { RESTRICTION } from '../../package/settings';
import type { ContentKeys, Override } from './content-keys';

const STORY_PART = /^(header|footer|footnotes|endnotes|comments)$/;
const KINDS: [RegExp, DetailKind][] = [
  [RESTRICTION, 'restriction'],
  [/^(core|app|custom):|:(customXml|classificationlabels)$/, 'properties'],
  [/^settings:docVars$/, 'variables'],
  [/^settings:/, 'settings'],
  [/:glossaryDocument$/, 'buildingBlocks'],
  [/^style:|:theme$/, 'styles'],
  [/:(vba\w+|keyMapCustomizations)$/, 'macros'],
];

const kindOf = (entry: string): DetailKind => KINDS.find(([pattern]) => pattern.test(entry))?.[1] ?? 'other';

/** Collects all that the stories have not accounted for. So it must run after them. */
export class WholeDetails {
  private readonly details: Detail[] = [];
  /** The parts that are compared piece by piece, with the name to call each by. */
  private readonly opened = new Map([['', '']]);

  constructor(
    private readonly document: WordDocument,
    private readonly keys: ContentKeys,
  ) {
    const { docx, body } = document;
    const ownParts = docx
      .relationships(body.part)
      .filter(({ kind, target }) => STORY_PART.test(kind) && docx.xml(target));
    const first = (source: string, kind: string): Relationship | undefined =>
      docx.relationships(source).find((link) => link.kind === kind && docx.xml(link.target));
    for (const link of [...ownParts, first(body.part, 'numbering')]) this.open(body.part, link);
    this.open('', first('', 'officeDocument'));
    for (const part of [...PROPERTY_PARTS, SETTINGS, STYLES]) this.open(sourceOf(docx, part), linkTo(docx, part));
    keys.setApart(body.part);
    if (this.opened.has(body.part)) return;
    this.opened.set(body.part, 'main');
    this.details.push({ kind: 'other', name: body.part, key: 'nothing leads to it' });
  }

  /** Of such a part itself, only what is unusual is a detail. So a first header or list brings none. */
  private open(source: string, link: Relationship | undefined): void {
    if (!link) return;
    const { docx } = this.document;
    const { kind, target, id } = link;
    this.keys.follow(source, id);
    this.keys.setApart(target);
    this.opened.set(target, kind === 'officeDocument' ? 'main' : kind);
    const type = docx.contentType(target);
    const isUsual =
      source === '' ? /(document\.main|-properties)\+xml$/.test(type) : type === `${WORD_CONTENT_TYPE}.${kind}+xml`;
    const root = docx.xml(target);
    const key = (isUsual ? '' : type) + (root ? this.keys.ofAttributes(root, target) : '');
    if (key) this.details.push({ kind: 'other', name: target, key });
  }

  collect(): Detail[] {
    const { docx, body } = this.document;
    for (const element of docx.xml(body.part)?.elements() ?? []) {
      const key =
        element.name === 'body' ? this.keys.ofAttributes(element, body.part) : this.keys.of(element, body.part);
      if (key) this.details.push({ kind: 'layout', name: element.name, key });
    }
    for (const part of [...PROPERTY_PARTS, SETTINGS, STYLES]) this.entries(part);
    this.lists();
    for (const [part, owner] of this.opened) this.links(part, owner);
    for (const name of docx.parts.keys()) {
      const source = /^(.*)_rels\/([^/]*)\.rels$/.exec(name)?.slice(1).join('');
      const isOfPart = source !== undefined && (source === '' || docx.parts.has(source));
      if (!isOfPart && !name.endsWith('/') && !this.keys.usedParts.has(name))
        this.details.push({ kind: 'other', name, key: this.keys.ofPart(name) });
    }
    return this.details.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  }

  private entries(part: EntryPart): void {
    const { docx } = this.document;
    const name = linkTo(docx, part)?.target ?? '';
    const withoutNoise: Override = (element) => (NOISE.has('styleElement', element.name) ? '' : undefined);
    const keyOf = (entry: XmlElement): string =>
      this.keys.ofAttributes(entry, name) + this.keys.ofChildren(entry, name, withoutNoise);
    for (const [id, entries] of entriesIn(docx, part)) {
      const [entry] = entries;
      if (!entry || NOISE.hasDetail(id)) continue;
      const path = `${docx.xml(name)?.name ?? ''}/${entry.name}`;
      if (NOISE.has('empty', path) && entries.every((each) => !keyOf(each))) continue;
      const style = part === STYLES && entry.name === 'style';
      this.details.push({
        kind: kindOf(id),
        name: (style && wordAttribute(entry.element('name'))) || id.replace(/^\w+:#?/, '') || entry.name,
        key: `${id} ${entries.map(keyOf).join()}`,
        isSupplied: NOISE.has('supplied', style && this.isBuiltIn(entry) ? 'style:builtIn' : id),
        isOff: entry.name === 'documentProtection' && /^(0|false|off)$/.test(wordAttribute(entry, 'enforcement') ?? ''),
      });
    }
  }

  /** Word defines such a style when it is first used, and with it the character style that is linked to it. */
  private isBuiltIn(style: XmlElement): boolean {
    const linked = this.document.formatting.styles.get(wordAttribute(style.element('link')));
    const isOwn = (each: XmlElement | undefined): boolean => !each || wordAttribute(each, 'customStyle') !== undefined;
    return !isOwn(style) || (wordAttribute(style, 'type') === 'character' && !isOwn(linked));
  }

  /** A new list's definition is compared where a paragraph uses it. */
  private lists(): void {
    const lists = [...this.document.formatting.lists.values()];
    const definitions = new Map(lists.map(({ instance, definition }) => [instance, definition]));
    const used = new Set(definitions.values());
    for (const entry of this.document.partOf('numbering')?.elements() ?? []) {
      if (used.has(entry)) continue;
      const key = this.keys.ofNumbering(entry, definitions.get(entry));
      this.details.push({
        kind: 'lists',
        key,
        isSupplied: NOISE.has('supplied', definitions.has(entry) ? 'list' : ''),
      });
    }
  }

  private links(part: string, owner: string): void {
    for (const [kind, links] of groupBy(this.keys.unusedLinks(part), (link) => link.kind)) {
      const id = `part:${owner}:${kind}`;
      if (NOISE.has('part', kind)) for (const { target } of links) this.keys.usedParts.add(target);
      else
        for (const link of links)
          this.details.push(
            this.bibliography(part, link) ?? {
              kind: kindOf(id),
              name: kind,
              key: this.keys.ofLink(part, link),
              isSupplied: links.length === 1 && NOISE.has('supplied', id),
            },
          );
    }
  }

  /** Word adds an empty list of sources by itself. */
  private bibliography(source: string, link: Relationship): Detail | undefined {
    const { docx } = this.document;
    const { kind, target } = link;
    const root = kind === 'customXml' && target.endsWith('.xml') ? docx.xml(target) : undefined;
    if (!root?.ns.endsWith('/bibliography')) return undefined;
    const isSupplied = root.elements().length === 0 && NOISE.has('supplied', 'emptyBibliography');
    return { kind: 'properties', name: root.name, key: this.keys.ofLink(source, link), isSupplied };
  }
}
