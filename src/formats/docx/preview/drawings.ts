import type { XmlElement } from '../../../xml/element';
import { RELATIONSHIP_NAMESPACES } from '../package/namespaces';
import type { Package } from '../package/package';
import { type Gap, made, textRun, wordsIn } from './gaps';

/** A drawing is shown as pictures, as boxes below its paragraph, and as gaps. */
export type Shown = { picture: XmlElement } | { gap: Gap; blocks?: XmlElement[]; textBox?: XmlElement };

const BROWSER_PICTURE = /^image\/(png|jpe?g|gif|bmp|webp|svg\+xml)$/;
const MAX_CHART_POINTS = 50;

/** The part that holds a drawing. */
interface Source {
  docx: Package;
  part: string;
}

function targetOf({ docx, part }: Source, id: string | undefined): string | undefined {
  return docx.relationships(part).find((link) => link.id === id && !link.external)?.target;
}

const idIn = (element: XmlElement | undefined, name: string): string | undefined =>
  element?.attribute(name, RELATIONSHIP_NAMESPACES);

const line = (text: string): XmlElement => made('p', [textRun(text)]);

function picture(source: Source, element: XmlElement, size: XmlElement[], text: string | undefined): Shown {
  const id = idIn(element.descendants('blip')[0], 'embed') ?? idIn(element, 'id');
  const target = targetOf(source, id);
  // docx-preview looks the pictures of notes up among those of the body, and would show the wrong one.
  const isInNote = /notes$/.test(source.docx.xml(source.part)?.name ?? '');
  if (!id || !target || isInNote || !BROWSER_PICTURE.test(source.docx.contentType(target)))
    return { gap: { kind: 'picture', text } };
  const fill = made('blipFill', [made('blip', [], { embed: id }), ...element.descendants('srcRect')]);
  const pic = made('pic', [fill, element.element('spPr') ?? made('spPr', size)]);
  return { picture: made('drawing', [made('inline', [made('graphic', [made('graphicData', [pic])])])]) };
}

/** An old picture has its size in the style of its shape. */
function sizeOf(shape: XmlElement): XmlElement[] {
  const points = /(?:^|;)\s*width:\s*([\d.]+)pt/.exec(shape.attributes.style ?? '')?.[1];
  return points ? [made('xfrm', [made('ext', [], { cx: String(Math.round(Number(points) * 12_700)) })])] : [];
}

function chart(root: XmlElement | undefined, text: string | undefined): Shown {
  const points = (series: XmlElement, ...names: string[]): Map<string | undefined, string> => {
    const data = names.flatMap((name) => series.elements(name))[0];
    const all = (data?.descendants('lvl')[0] ?? data)?.descendants('pt') ?? [];
    return new Map(all.map((point) => [point.attributes.idx, point.element('v')?.text() ?? '']));
  };
  const series = (root?.descendants('ser') ?? []).map((each) => {
    const categories = points(each, 'cat', 'xVal');
    const values = [...points(each, 'val', 'yVal')].map(([index, value]) =>
      // A cache has 4.4 as 4.4000000000000004.
      [categories.get(index), Number(value) ? String(Number(value)) : value].filter(Boolean).join(' = '),
    );
    const shown = values.length > MAX_CHART_POINTS ? [...values.slice(0, MAX_CHART_POINTS), '…'] : values;
    return [each.element('tx')?.descendants('v')[0]?.text(), shown.join('; ')].filter(Boolean).join(': ');
  });
  const lines = [...(root?.descendants('title') ?? []).map(wordsIn), ...series].filter(Boolean);
  return series.some(Boolean)
    ? { gap: { kind: 'chartData' }, blocks: lines.map(line) }
    : { gap: { kind: 'chart', text } };
}

/** The pictures, text boxes, charts and diagrams anywhere in an element. */
function contentsOf(source: Source, parent: XmlElement, alt: string | undefined): Shown[] {
  return parent.elements().flatMap((element): Shown[] => {
    const linked = (name: string): XmlElement | undefined => source.docx.xml(targetOf(source, idIn(element, name)));
    switch (element.name) {
      case 'Fallback':
      case 'shapetype':
        return [];
      case 'pic':
      case 'imagedata':
        return [picture(source, element, sizeOf(parent), alt)];
      case 'txbxContent':
        return [{ gap: { kind: 'textBox' }, textBox: element, blocks: [line(wordsIn(element))] }];
      case 'textpath':
        return element.attributes.string ? [{ gap: { kind: 'shape', text: element.attributes.string } }] : [];
      case 'chart':
        return [chart(linked('id'), alt)];
      case 'relIds': {
        const texts = (linked('dm')?.descendants('pt') ?? []).map(wordsIn).filter(Boolean);
        return [{ gap: { kind: 'smartArt' }, blocks: texts.map(line) }];
      }
      default: {
        const inner = contentsOf(source, element, alt);
        const isShape = /^(wsp|sp|cxnSp|shape|rect|roundrect|oval|line|polyline|arc|curve|contentPart)$/;
        const isBareShape = inner.length === 0 && isShape.test(element.name);
        return isBareShape ? [{ gap: { kind: 'shape', text: wordsIn(element) || alt } }] : inner;
      }
    }
  });
}

/** Never nothing: a drawing in which nothing is known is a gap. */
export function shownDrawing(source: Source, drawing: XmlElement): Shown[] {
  const described =
    drawing.descendants('docPr')[0]?.attributes.descr ?? drawing.descendants('shape')[0]?.attributes.alt;
  // A group of many shapes gets one mark for them all.
  const all = contentsOf(source, drawing, described);
  const marks = all.map((shown) => ('gap' in shown && !shown.blocks ? JSON.stringify(shown.gap) : shown));
  const contents = all.filter((_, at) => marks.indexOf(marks[at] ?? '') === at);
  if (drawing.name !== 'object' && drawing.descendants('OLEObject').length === 0)
    return contents.length > 0 ? contents : [{ gap: { kind: 'shape', text: described } }];
  const text = drawing.descendants('OLEObject')[0]?.attributes.ProgID;
  return [{ gap: { kind: 'embedded', text } }, ...contents.filter((shown) => 'picture' in shown || shown.blocks)];
}
