import type { XmlElement } from '../../../../xml/element';
import { canonical } from '../../package/canonical';

/** One pixel. Some word processors measure in hundredths of a millimetre and round to twips. */
const EMU_STEP = 9525;
/** What frames each picture, written differently by each program. Anything else counts as it is written. */
const FRAME =
  /^(inline|anchor|simplePos|effectExtent|cNvGraphicFramePr|graphicFrameLocks|graphic|graphicData|pic|nvPicPr|cNvPr|cNvPicPr|picLocks|blipFill|stretch|fillRect|spPr|off|ext|extLst|avLst|noFill|useLocalDpi|miter|headEnd|tailEnd|sizeRel[HV]|pct(Width|Height))$/;

function factsOf(element: XmlElement, follow: (id: string) => string): string[] {
  const { name, attributes } = element;
  const rounded = (value: string | undefined): number => Math.round(Number(value) / EMU_STEP);
  const inner = (): string[] => element.elements().flatMap((child) => factsOf(child, follow));
  const set = Object.entries(attributes).filter(([, value]) => value !== '0' && value !== '');
  if (name === 'extent') return [`${rounded(attributes.cx)}x${rounded(attributes.cy)}`];
  if (name === 'posOffset') return [String(rounded(element.text()))];
  if (name === 'docPr') return [attributes.descr ?? '', attributes.title ?? '', ...inner()];
  if (name === 'anchor') return [`anchor ${attributes.behindDoc ?? ''}`, ...inner()];
  if (name === 'blip') return [...set.flatMap(([key, id]) => (key.includes(':') ? follow(id) : [])), ...inner()];
  if (name === 'ln' && element.element('noFill')) return [];
  if (name === 'prstGeom' && attributes.prst === 'rect') return [];
  if (/^(xfrm|srcRect|position[HV])$/.test(name)) return [...set.map((pair) => name + pair.join()).sort(), ...inner()];
  return FRAME.test(name) ? inner() : [canonical(element, follow)];
}

/** Undefined for anything but a plain picture. */
export function describePicture(drawing: XmlElement, follow: (id: string) => string): string | undefined {
  if (drawing.name !== 'drawing' || !drawing.descendants('graphicData')[0]?.element('pic')) return undefined;
  return `picture ${JSON.stringify(drawing.elements().flatMap((child) => factsOf(child, follow)))}`;
}
