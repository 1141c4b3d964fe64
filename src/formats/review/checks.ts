import { type Comparable, type Passage, PICTURE, textOf } from './outline';
import { runsOf } from './pairing';
import { outlineOf } from './read-outline';

export interface Flaw {
  kind: 'missingObject' | 'missingAnchor' | 'noAltText' | 'skippedHeading' | 'noContent';
  /** The text at which it stands. */
  place: string;
  address?: string;
}

export interface Checked {
  flaws: Flaw[];
  /** The links and pictures within the website, which only the server can check. */
  references: { address: string; place: string }[];
}

const PLACE_LENGTH = 60;
const OUTSIDE_OR_COMPUTED = /^\s*([a-z][\w+.-]*:|\/\/|$)|<[%?]|[{}]/i;

export function anchorsIn(content: Comparable): string[] {
  return outlineOf(content).anchors();
}

export function leadsToAnchor(fragment: string, anchors: string[]): boolean {
  return (
    /^(_?top)?$/i.test(fragment) ||
    anchors.some((name) => name === fragment || new URL(`x:#${name}`).hash.slice(1) === fragment)
  );
}

function linksIn({ pieces }: Pick<Passage, 'pieces'>): { address?: string }[] {
  const visible = pieces.filter(({ text }) => text !== '');
  return runsOf(visible, (a, b) => a.link === b.link).map(([{ link }]) => ({ address: link }));
}

/** What an editor would want to mend before others see it. */
export function checkContent(content: Comparable): Checked {
  const outline = outlineOf(content);
  const anchors = outline.anchors();
  const { flaws, references }: Checked = { flaws: [], references: [] };
  let level: number | undefined;
  let place = '';
  const passages = outline.stories.flatMap(({ part, passages }) => passages.map((passage) => ({ ...passage, part })));
  for (const { heading, part, pieces } of passages) {
    const text = textOf({ pieces }).replaceAll(PICTURE, '');
    const pictures = pieces.flatMap(({ picture }) => picture ?? []);
    // A picture alone in its paragraph is found by the text before it.
    if (text.trim()) place = text.length > PLACE_LENGTH ? `${text.slice(0, PLACE_LENGTH)}…` : text;
    if (heading && !part) {
      if (heading > (level ?? 1) + 1) flaws.push({ kind: 'skippedHeading', place });
      level = heading;
    }
    for (const { alt, address } of pictures) if (alt === undefined) flaws.push({ kind: 'noAltText', place, address });
    for (const { address = '' } of [...linksIn({ pieces }), ...pictures]) {
      if (OUTSIDE_OR_COMPUTED.test(address)) continue;
      if (!address.startsWith('#')) references.push({ address, place });
      else if (!leadsToAnchor(address.slice(1), anchors)) flaws.push({ kind: 'missingAnchor', place, address });
    }
  }
  if (!passages.some((passage) => textOf(passage).trim())) flaws.push({ kind: 'noContent', place: '' });
  return { flaws, references };
}
