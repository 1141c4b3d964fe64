import { resolveName, XmlElement } from '../xml/element';
import { TransportError } from './errors/transport-error';
import { BUILT_IN_NAMESPACES, ENCODING, INSTANCE_NAMESPACES } from './namespaces';
import { readScalar, scalarKind } from './scalars';
import { itemTypeOf, type Schema, type SoapStruct, type SoapValue } from './schema';

export const MAX_REFERENCE_DEPTH = 100;
const ENCODING_NAMESPACES = [ENCODING];

/** Turns the elements of one SOAP body into values. A value that is referenced twice is the same object twice. */
export class Decoder {
  private targets: Map<string, XmlElement> | undefined;
  private readonly shared = new Map<XmlElement, SoapValue>();
  private unfilled: (() => void)[] = [];

  constructor(
    private readonly body: XmlElement,
    private readonly schema: Schema,
  ) {}

  /** Works level by level, so that a wide web of users and groups is not mistaken for a deep one. */
  decode(element: XmlElement, declared = 'anyType'): SoapValue {
    const value = this.start(element, declared);
    for (let depth = 0; this.unfilled.length > 0; depth++) {
      if (depth > MAX_REFERENCE_DEPTH) throw tooDeep();
      const level = this.unfilled;
      this.unfilled = [];
      for (const fill of level) fill();
    }
    return value;
  }

  private start(accessor: XmlElement, declared: string): SoapValue {
    const { href, id } = accessor.attributes;
    if (href === undefined && id === undefined) return this.create(accessor, declared);
    const element = this.follow(accessor);
    let value = this.shared.get(element);
    if (value === undefined) this.shared.set(element, (value = this.create(element, declared)));
    return value;
  }

  private follow(element: XmlElement): XmlElement {
    for (let hops = 0; element.attributes.href !== undefined; hops++) {
      if (hops > MAX_REFERENCE_DEPTH) throw tooDeep();
      const id = element.attributes.href.trim().slice(1);
      // Targets nearly always stand at the top of the body, which spares a walk over the whole message.
      this.targets ??= byId(this.body.elements());
      const target = this.targets.get(id) ?? (this.targets = byId(this.body.descendants())).get(id);
      if (!target) throw new TransportError('malformed', `The reference #${id} leads nowhere.`);
      element = target;
    }
    return element;
  }

  private create(element: XmlElement, declared: string): SoapValue {
    const nil =
      element.children.length > 0
        ? undefined
        : (element.attribute('nil', INSTANCE_NAMESPACES) ?? element.attribute('null', INSTANCE_NAMESPACES));
    if (nil === 'true' || (nil !== undefined && /^\s*(true|1)/i.test(nil))) return null;
    const type = typeOf(element, declared);
    const kind = scalarKind(type);
    if (kind) return readScalar(element, kind);
    const itemType = itemTypeOf(type);
    if (itemType) {
      const items: SoapValue[] = [];
      this.unfilled.push(() => {
        for (const item of element.elements()) items.push(this.start(item, itemType));
      });
      return items;
    }
    if (!element.children.some((child) => child instanceof XmlElement)) {
      const text = element.text();
      if (type === 'anyType' || text.trim() !== '') return text;
    }
    const struct: SoapStruct = { $type: type };
    this.unfilled.push(() => {
      this.fill(struct, element);
    });
    return struct;
  }

  private fill(struct: SoapStruct, element: XmlElement): void {
    const fields = this.schema.fieldsOf(struct.$type);
    for (const child of element.children) {
      if (!(child instanceof XmlElement) || child.name === '__proto__') continue;
      const field = fields.get(child.name);
      if (!field?.repeated) {
        struct[field?.name ?? child.name] = this.start(child, field?.type ?? 'anyType');
        continue;
      }
      const item = this.start(child, itemTypeOf(field.type) ?? 'anyType');
      if (item !== null) ((struct[child.name] ??= []) as SoapValue[]).push(item);
    }
  }
}

function typeOf(element: XmlElement, declared: string): string {
  const arrayType = element.attribute('arrayType', ENCODING_NAMESPACES);
  if (arrayType !== undefined) {
    const stated = arrayType.slice(arrayType.indexOf(':') + 1, arrayType.lastIndexOf('['));
    return /^(anyType|ur-type)$/.test(stated) && itemTypeOf(declared) ? declared : `${stated}[]`;
  }
  const stated = element.attribute('type', INSTANCE_NAMESPACES);
  if (stated === undefined) return declared;
  const { ns, name } = resolveName(stated.trim(), element.scope);
  if (name.startsWith('Array') || name === 'Vector') return itemTypeOf(declared) ? declared : 'anyType[]';
  return BUILT_IN_NAMESPACES.includes(ns) && !scalarKind(name) ? declared : name;
}

function byId(elements: XmlElement[]): Map<string, XmlElement> {
  const targets = new Map<string, XmlElement>();
  for (const element of elements) if (element.attributes.id !== undefined) targets.set(element.attributes.id, element);
  return targets;
}

function tooDeep(): TransportError {
  return new TransportError(
    'malformed',
    `Its values or references are nested more than ${MAX_REFERENCE_DEPTH} levels deep.`,
  );
}
