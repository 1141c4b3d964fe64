import { Formatting, WORD_ONLY } from '../model/formatting';
import { storiesOf } from '../model/lists';
import { wordAttribute } from '../package/canonical';
import { entriesIn, styleName, STYLES } from '../package/entries';
import type { Package } from '../package/package';
import type { Graft } from './graft';
import type { MergeDecisions } from './merge-decisions';
import type { Entry } from './rules';
import { effectsIn } from './sameness';

/** The keys of the styles that the text uses, each after those that it is based on. */
function usedStyles(docx: Package): string[][] {
  const formatting = new Formatting(docx);
  const references = storiesOf(docx).flatMap((story) =>
    story.descendants().filter(({ name }) => /^(p|r|tbl)Style$/.test(name)),
  );
  const chains = new Set([
    formatting.stylesOf(undefined),
    ...references.map((each) => formatting.chain(wordAttribute(each))),
  ]);
  return [...chains].map((chain) => chain.map((style) => `style:${styleName(style)}`));
}

interface StyleVerdict {
  /** Another program has changed the look of a style that the text uses. */
  areLost: boolean;
  knownOf: (key: string) => Partial<Entry>;
}

/** Without a baseline, a style matters only if the text uses it or someone made it. */
export function judgeStyles(
  { edited, original }: Graft,
  { origin, savedByOtherApp, mine: exported }: MergeDecisions,
): StyleVerdict {
  if (origin.wasInserted) return { areLost: false, knownOf: () => ({}) };
  const [chains, styles] = [usedStyles(original), entriesIn(original, STYLES)];
  const needed = new Set(['style:#docDefaults', ...chains.flat()]);
  const [mine, theirs] = [effectsIn(edited, WORD_ONLY), effectsIn(original, WORD_ONLY)];
  const isRestyled = (key = ''): boolean => savedByOtherApp && mine(key) !== undefined && mine(key) !== theirs(key);
  const areLost = chains.some((chain) => isRestyled(chain.at(-1)));
  const knownOf = (key: string): Partial<Entry> => {
    const [style] = styles.get(key) ?? [];
    // LibreOffice switches hyphenation on for the file, and off again in its styles.
    if (!style) return key === 'settings:autoHyphenation' && !areLost && key in exported ? { isRewritten: true } : {};
    const isSpare = !needed.has(key) && mine(key) === undefined && wordAttribute(style, 'customStyle') === undefined;
    // Styles build on each other, so those that the text needs go back together or not at all.
    const isRewritten = !areLost && (needed.has(key) || !isRestyled(key));
    return { ...(isRewritten && { isRewritten }), ...(isSpare && { kind: 'noise' }) };
  };
  return { areLost, knownOf };
}
