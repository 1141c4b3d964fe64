import { escapeAttribute, escapeXml } from '../xml/escape';
import { MAX_REFERENCE_DEPTH } from './decode';
import { ENCODING, ENVELOPE, XSD, XSI } from './namespaces';
import { inferScalarType, scalarKind } from './scalars';
import { type Field, isStruct, itemTypeOf, type Schema, type SoapStruct, type SoapValue } from './schema';

/** XML in pieces. Bytes stand for their base64, which is made only as the message is sent. */
export type MessageParts = (string | Uint8Array)[];

/** Writes a call or a reply. With `multiRefs` every struct stands apart, as Axis has it; otherwise only shared ones do. */
export function encodeMessage(
  schema: Schema,
  name: string,
  fields: readonly Field[],
  values: Record<string, SoapValue | undefined>,
  multiRefs = false,
): MessageParts {
  const shared = multiRefs ? undefined : sharedStructs(Object.values(values));
  const encoder = new Encoder(schema, (struct) => shared?.has(struct) ?? true);
  encoder.write(`<tns:${name}>`);
  for (const field of fields) encoder.value(field.name, field.type, values[field.name] ?? null, 0);
  encoder.write(`</tns:${name}>`);
  return envelope(schema.namespace, encoder.finish());
}

export function encodeFault(
  namespace: string,
  fault: { code: string; message: string; actor: string; detailXml: string },
): MessageParts {
  return envelope(namespace, [
    `<soapenv:Fault><faultcode>${fault.code}</faultcode><faultstring>${escapeXml(fault.message)}</faultstring>`,
    `<faultactor>${escapeXml(fault.actor)}</faultactor><detail>${fault.detailXml}</detail></soapenv:Fault>`,
  ]);
}

function envelope(namespace: string, body: MessageParts): MessageParts {
  return [
    `<?xml version="1.0" encoding="UTF-8"?><soapenv:Envelope xmlns:soapenv="${ENVELOPE}" xmlns:soapenc="${ENCODING}"` +
      ` xmlns:xsd="${XSD}" xmlns:xsi="${XSI}" xmlns:tns="${escapeAttribute(namespace)}" soapenv:encodingStyle="${ENCODING}"><soapenv:Body>`,
    ...body,
    '</soapenv:Body></soapenv:Envelope>',
  ];
}

function sharedStructs(roots: unknown[]): Set<SoapStruct> {
  const seen = new Set<SoapStruct>();
  const shared = new Set<SoapStruct>();
  const queue = [...roots];
  for (const value of queue) {
    if (isStruct(value) && seen.has(value)) shared.add(value);
    else if (isStruct(value) || Array.isArray(value)) {
      if (isStruct(value)) seen.add(value);
      for (const member of Object.values(value)) queue.push(member);
    }
  }
  return shared;
}

class Encoder {
  private readonly parts: MessageParts = [];
  private text = '';
  private readonly ids = new Map<SoapStruct, number>();

  constructor(
    private readonly schema: Schema,
    private readonly standsApart: (struct: SoapStruct) => boolean,
  ) {}

  write(xml: string): void {
    this.text += xml;
  }

  finish(): MessageParts {
    // Writing one may add more; a Map's iterator reaches those too.
    for (const [struct, id] of this.ids) this.struct('multiRef', ` id="id${id}" soapenc:root="0"`, struct, 0);
    return [...this.parts, this.text];
  }

  value(tag: string, declared: string, value: SoapValue, depth: number): void {
    if (depth > MAX_REFERENCE_DEPTH)
      throw new RangeError(`A value is nested more than ${MAX_REFERENCE_DEPTH} levels deep.`);
    if (value === null) this.write(`<${tag} xsi:nil="true"/>`);
    else if (Array.isArray(value)) this.array(tag, itemTypeOf(declared) ?? 'anyType', value, depth);
    else if (!isStruct(value)) this.scalar(tag, scalarKind(declared) ? declared : inferScalarType(value), value);
    else if (!this.standsApart(value)) this.struct(tag, '', value, depth);
    else {
      if (!this.ids.has(value)) this.ids.set(value, this.ids.size);
      this.write(`<${tag} href="#id${String(this.ids.get(value))}"/>`);
    }
  }

  private scalar(tag: string, type: string, value: string | number | boolean | Date | Uint8Array): void {
    this.write(`<${tag} xsi:type="${type === 'base64' ? 'soapenc' : 'xsd'}:${type}">`);
    if (value instanceof Uint8Array) {
      this.parts.push(this.text, value);
      this.text = '';
    } else if (value instanceof Date)
      this.write(type === 'date' ? value.toISOString().slice(0, 10) : value.toISOString());
    else this.write(escapeXml(String(value)));
    this.write(`</${tag}>`);
  }

  private array(tag: string, itemType: string, items: SoapValue[], depth: number): void {
    this.write(
      `<${tag} xsi:type="soapenc:Array"${this.typeAttribute('soapenc:arrayType', itemType, `[${items.length}]`)}>`,
    );
    for (const item of items) this.value('item', itemType, item, depth + 1);
    this.write(`</${tag}>`);
  }

  /** Writes only the fields that the type has, in its order: Axis refuses any other. */
  private struct(tag: string, attributes: string, struct: SoapStruct, depth: number): void {
    this.write(`<${tag}${attributes}${this.typeAttribute('xsi:type', struct.$type)}>`);
    for (const { name, type, repeated } of this.schema.fieldsOf(struct.$type).values()) {
      const value = struct[name];
      if (value === undefined) continue;
      if (!repeated) this.value(name, type, value, depth + 1);
      else if (Array.isArray(value))
        for (const item of value) this.value(name, itemTypeOf(type) ?? type, item, depth + 1);
    }
    this.write(`</${tag}>`);
  }

  private typeAttribute(attribute: string, type: string, suffix = ''): string {
    const complex = this.schema.types.get(type);
    if (!complex?.namespace) return ` ${attribute}="${complex ? 'tns' : 'xsd'}:${type}${suffix}"`;
    return ` ${attribute}="other:${type}${suffix}" xmlns:other="${escapeAttribute(complex.namespace)}"`;
  }
}
