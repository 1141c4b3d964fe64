import type { XmlElement } from '../../../../xml/element';
import { hashOf } from '../../../hash';
import { type DetailKind, PICTURE, type Piece } from '../../../review/outline';
import type { WordDocument } from '../../model/document';
import type { Drawing } from '../../model/nodes';
import { RELATIONSHIP_NAMESPACES } from '../../package/namespaces';
import type { ContentKeys, Override } from './content-keys';

const first = (element: XmlElement, name: string): XmlElement | undefined => element.descendants(name)[0];

export function kindOfDrawing(element: XmlElement): DetailKind {
  const type = first(element, 'graphicData')?.attributes.uri ?? '';
  if (first(element, 'control')) return 'form';
  if (element.name === 'object' || first(element, 'OLEObject')) return 'embedded';
  if (/chart(ex)?$/.test(type)) return 'chart';
  const images = [...element.descendants('blip'), ...element.descendants('imagedata')];
  return images.length === 1 && !first(element, 'txbxContent') ? 'picture' : 'drawing';
}

/** A picture as itself, and anything else as an invisible piece. The content of text boxes is a story of its own. */
export function drawingPiece(
  document: WordDocument,
  keys: ContentKeys,
  part: string,
  { element, textBoxes }: Drawing,
): Omit<Piece, 'emphasis'> {
  const kind = kindOfDrawing(element);
  const target = (name: string, attribute: string): string | undefined =>
    document.target(part, first(element, name)?.attribute(attribute, RELATIONSHIP_NAMESPACES));
  const bytes =
    kind === 'picture' && document.docx.parts.get(target('blip', 'embed') ?? target('imagedata', 'id') ?? '');
  if (!bytes) {
    const boxes: Override = (inner) => (textBoxes.some((box) => box.element === inner) ? '<box>' : undefined);
    return { text: '', details: [{ kind, key: keys.of(element, part, boxes) }] };
  }
  const shape = first(element, 'shape');
  const alt = first(element, 'docPr')?.attributes.descr ?? shape?.attributes.alt;
  const withoutLinks: Override = ({ name }) => (name === 'hlinkClick' ? '' : undefined);
  return {
    text: PICTURE,
    picture: { bytes, identity: hashOf(bytes), alt: first(element, 'decorative') ? '' : alt?.trim() ? alt : undefined },
    link: target('hlinkClick', 'id') ?? shape?.attributes.href,
    details: [
      { kind, key: keys.of(element, part, withoutLinks), shownAs: 'picture' },
      ...element
        .descendants('hlinkClick')
        .map((link) => ({ kind, key: keys.of(link, part), shownAs: 'link' as const })),
    ],
  };
}

/** Word writes a text box twice, for newer and for older programs. The twin's text counts only where it says something else. */
export function twinKey(keys: ContentKeys, part: string, twin: XmlElement, chosen: XmlElement | undefined): string {
  const [boxes, originals] = [twin.descendants('txbxContent'), chosen?.descendants('txbxContent') ?? []];
  return keys.of(twin, part, (element) => {
    const original = element.name === 'txbxContent' && originals[boxes.indexOf(element)];
    return original && keys.of(original, part) === keys.of(element, part) ? '<box>' : undefined;
  });
}
