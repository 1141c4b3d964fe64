import { fragmentOf, isAbsolute, isComputed, percentDecoded } from '../address';
import { previewOfDocx } from '../docx/preview/preview';
import { SILENT_CODE } from '../page/markup/server-code';
import { addressesInPage } from '../page/page-addresses';
import { type Comparable, type Outline, type Passage, PICTURE, textOf } from './outline';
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
  /** Those with a scheme or a host. Only who knows the website's address can tell whether they leave it. */
  absolute: Checked['references'];
  /** The address in a page's base element. */
  base?: string;
}

const PLACE_LENGTH = 60;
/** An include, or a tag of a library. One letter before the colon is a leftover of Word's, but for JSTL's `c`. */
const SERVER_TAG = /^<(!--#|(c|\w{2,}):)/;

export function anchorsIn(content: Comparable): string[] {
  return outlineOf(content).anchors();
}

export function leadsToAnchor(fragment: string, anchors: string[]): boolean {
  const asked = fragmentOf(`#${fragment}`);
  const decoded = percentDecoded(asked);
  return /^(_?top)?$/i.test(decoded) || anchors.includes(asked) || anchors.includes(decoded);
}

function linksIn({ pieces }: Pick<Passage, 'pieces'>): { address?: string }[] {
  const visible = pieces.filter(({ text }) => text !== '');
  return runsOf(visible, (a, b) => a.link === b.link).map(([{ link }]) => ({ address: link }));
}

/** Such as a chart, a form, a video, or what the server fills in. */
function showsMoreThanText({ format, bytes }: Comparable, { stories }: Outline): boolean {
  if (format === 'docx') return bytes.length > 0 && previewOfDocx(bytes).paragraphs.length > 0;
  const details = stories.flatMap(({ passages, ending }) => [
    ...passages.flatMap(({ pieces }) => pieces.flatMap((piece) => piece.details)),
    ...ending,
  ]);
  return details
    .slice(details.findLastIndex(({ name }) => name === '<head>') + 1)
    .some(({ kind, key }) =>
      kind === 'code' ? !SILENT_CODE.test(key) : kind === 'form' || kind === 'embedded' || SERVER_TAG.test(key),
    );
}

/** What an editor would want to mend before others see it. */
export function checkContent(content: Comparable): Checked {
  const outline = outlineOf(content);
  const anchors = outline.anchors();
  const base = content.format === 'page' ? addressesInPage(content.bytes).base : undefined;
  const { flaws, references, absolute }: Checked = { flaws: [], references: [], absolute: [] };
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
      if (address.trim() === '' || isComputed(address)) continue;
      if (isAbsolute(address)) absolute.push({ address, place });
      else if (base || !address.trim().startsWith('#')) references.push({ address, place });
      else if (!leadsToAnchor(fragmentOf(address), anchors)) flaws.push({ kind: 'missingAnchor', place, address });
    }
  }
  if (!passages.some((passage) => textOf(passage).trim()) && !showsMoreThanText(content, outline))
    flaws.push({ kind: 'noContent', place: '' });
  return { flaws, references, absolute, base };
}
