import type { XmlElement } from '../../../xml/element';
import { NOISE } from '../noise';
import { canonical, wordAttribute } from '../package/canonical';
import { entriesIn, PROPERTY_PARTS, SETTINGS, STYLES } from '../package/entries';
import { describe, Formatting, layered, WORD_ONLY } from '../model/formatting';
import { type MergeDecisions } from './merge-decisions';
import { FOR_OTHER_SCRIPTS, meaningOf } from '../views/meaning/read-meaning';
import type { Package } from '../package/package';
import { withChildren } from '../package/tree';

/** Other programs replace these with their own, and an edit of them shows wherever they are used. */
const SHOWS_IN_TEXT =
  /^(settings:autoHyphenation|style:(#docDefaults|caption|hyperlink|followedhyperlink|header|footer|list|body text|(footnote|endnote|annotation) \w+))$/;

/** Tells what a detail does, where its hash only tells how it is written. */
export function effectsIn(docx: Package, ignored?: RegExp): (key: string) => string | undefined {
  const formatting = new Formatting(docx);
  const entries = new Map([...PROPERTY_PARTS, SETTINGS, STYLES].flatMap((part) => [...entriesIn(docx, part)]));
  const ofStyle = (style: XmlElement): string => {
    if (wordAttribute(style, 'type') === 'numbering') return '';
    const chain = formatting.chain(wordAttribute(style, 'styleId'));
    return [
      wordAttribute(style, 'type') === 'character' ? '' : describe(formatting.ofParagraph(chain), ignored),
      describe(formatting.ofRun(chain), FOR_OTHER_SCRIPTS, ignored),
      describe(layered(chain.map((each) => each.element('tblPr')))),
      ...style.elements('tblStylePr').map((each) => describe(layered(each.elements()))),
    ].join('|');
  };
  return (key) => {
    const [entry] = entries.get(key) ?? [];
    if (key.startsWith('style:')) return entry && ofStyle(entry);
    if (!entry) return '';
    if (key === 'core:created') return entry.text().slice(0, 16);
    if (key === 'core:keywords')
      return entry
        .text()
        .split(/[\s,;]+/)
        .join(' ')
        .trim();
    if (!key.startsWith('settings:')) return entry.text();
    return entry.elements().length > 0 ? canonical(entry) : describe(layered([withChildren(entry, [entry])]), ignored);
  };
}

/** The details in which the two files differ with any effect. */
function changedDetails(edited: Package, original: Package, decisions: MergeDecisions): string[] {
  const keys = decisions.edits;
  if (keys.length === 0 || decisions.origin.wasInserted) return keys;
  const ignored = decisions.savedByOtherApp ? WORD_ONLY : undefined;
  const [mine, theirs] = [effectsIn(edited, ignored), effectsIn(original, ignored)];
  const styles = entriesIn(edited, STYLES);
  return keys.filter((key) => {
    if (decisions.savedByOtherApp && SHOWS_IN_TEXT.test(key)) return false;
    const isNew = !(key in decisions.theirs);
    if (isNew && NOISE.has('supplied', key))
      return key === 'settings:defaultTabStop' && !/=(720|709|708)$/.test(mine(key) ?? '');
    if (isNew && key.startsWith('style:')) return wordAttribute(styles.get(key)?.[0], 'customStyle') !== undefined;
    return /^(part|xml|entry):/.test(key) || mine(key) !== theirs(key);
  });
}

/** True only where the files are known to differ in nothing that an editor could have done. */
export function saysTheSame(edited: Package, original: Package, decisions: MergeDecisions): boolean {
  const letters = (docx: Package): string[] =>
    docx
      .xml(docx.main)
      ?.descendants('t')
      .map((each) => each.text()) ?? [];
  // Most edits show in the text, which is cheap to compare. Fields may have been updated, though.
  const hasFields = ['instrText', 'fldSimple'].some((name) => original.xml(original.main)?.descendants(name).length);
  if (!hasFields && letters(edited).join('') !== letters(original).join('')) return false;
  if (changedDetails(edited, original, decisions).length > 0) return false;
  const [mine, theirs] = [meaningOf(edited, decisions.savedByOtherApp), meaningOf(original, decisions.savedByOtherApp)];
  return mine.length === theirs.length && mine.every((line, index) => line === theirs[index]);
}
