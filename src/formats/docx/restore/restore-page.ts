import type { XmlElement } from '../../../xml/element';
import { wordAttribute } from '../package/canonical';
import type { Package } from '../package/package';
import { PAGE_SETUP, sectionsOf } from '../package/sections';
import { mixedXml, withChildren, withReplaced } from '../package/tree';
import type { Graft } from './graft';
import type { MergeDecisions } from './merge-decisions';

const SECTION_ORDER =
  `headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc pgBorders lnNumType pgNumType
  cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid printerSettings sectPrChange`.split(
    /\s+/,
  );
/** Programs round the same paper differently. This is about a millimetre. */
const TOLERANCE_TWIPS = 57;

/** Word refuses a section's settings in any other order. */
export function inSectionOrder(settings: XmlElement[]): XmlElement[] {
  return settings.toSorted((a, b) => SECTION_ORDER.indexOf(a.name) - SECTION_ORDER.indexOf(b.name));
}

/** An insertion may leave the former document's paper and margins. Each that the editor has left alone gives way to the original's. */
export function restorePageSetup(graft: Graft, { mine, theirs, origin: { inherited } }: MergeDecisions): void {
  const { edited, original } = graft;
  const [root, sections, originals] = [edited.xml(edited.main), sectionsOf(edited), sectionsOf(original)];
  const inserted = Number(inherited['page:sections']);
  // With a section more or fewer, only those that are set up like the last one can be placed.
  const isInStep = inserted === sections.length && inserted === originals.length;
  const replacements = new Map<XmlElement, XmlElement>();
  for (const [index, section] of sections.entries()) {
    const [before, model] = isInStep ? [index, index] : [inserted - 1, originals.length - 1];
    const names = PAGE_SETUP.filter((name) => {
      const now = mine[`page:${index}/${name}`];
      return now === inherited[`page:${before}/${name}`] && now !== theirs[`page:${model}/${name}`];
    });
    const kept = section.elements().filter(({ name }) => !names.includes(name));
    const restored = names
      .flatMap((name) => originals[model]?.element(name) ?? [])
      .map((each) => graft.adopt(each, original.main, edited.main));
    if (inserted > 0 && names.length > 0)
      replacements.set(section, withChildren(section, inSectionOrder([...kept, ...restored])));
  }
  if (root && replacements.size > 0)
    edited.set(edited.main, mixedXml(withReplaced(root, replacements), original.xml(original.main)));
}

function measuresOf(docx: Package): number[][] {
  const inTwips = (value = ''): number => parseFloat(value) * (value.endsWith('pt') ? 20 : 1);
  return sectionsOf(docx).map((section) => [
    ...['w', 'h'].map((side) => inTwips(wordAttribute(section.element('pgSz'), side))),
    ...['top', 'right', 'bottom', 'left'].map((side) => inTwips(wordAttribute(section.element('pgMar'), side))),
  ]);
}

/** Whether the original has a paper size with margins that no section has any more. What it leaves open can't differ. */
export function lacksPageSetup(edited: Package, original: Package): boolean {
  const mine = measuresOf(edited);
  return measuresOf(original).some((wanted) =>
    mine.every((found) =>
      wanted.some((value, at) => !Number.isNaN(value) && !(Math.abs(value - (found[at] ?? NaN)) <= TOLERANCE_TWIPS)),
    ),
  );
}
