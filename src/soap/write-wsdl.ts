import { xmlTag } from '../xml/element';
import { ENCODING, WSDL, XSD } from './namespaces';
import { type ComplexType, type Field, itemTypeOf, type Schema } from './schema';

/** Describes a service as rpc/encoded, in the form that Axis writes. All its types share the service's namespace. */
export function writeWsdl(schema: Schema, address: string): string {
  const { namespace } = schema;
  const arrays = new Set<string>();
  const reference = (type: string): string => {
    const item = itemTypeOf(type);
    if (item) arrays.add(item);
    return item ? `tns:ArrayOf_${item}` : `${schema.types.has(type) ? 'tns' : 'xsd'}:${type}`;
  };
  const types = [...schema.types].map(([name, type]) => complexType(name, type, reference));
  const message = (name: string, parts: Field[]): string =>
    xmlTag(
      'message',
      { name },
      parts.map((part) => xmlTag('part', { name: part.name, type: reference(part.type) })).join(''),
    );
  const messages = [...schema.operations].map(
    ([name, { parameters, result }]) =>
      message(`${name}Request`, parameters) +
      message(`${name}Response`, result ? [{ name: `${name}Result`, type: result }] : []),
  );
  const body = xmlTag('soap:body', { use: 'encoded', encodingStyle: ENCODING, namespace });
  const eachOperation = (inner: (name: string) => string): string =>
    [...schema.operations.keys()].map((name) => xmlTag('operation', { name }, inner(name))).join('\n');
  const content = [
    `<types>${xmlTag('xsd:schema', { targetNamespace: namespace }, [xmlTag('xsd:import', { namespace: ENCODING }), ...types, ...[...arrays].map((item) => arrayType(item, reference))].join('\n'))}</types>`,
    ...messages,
    xmlTag(
      'portType',
      { name: 'Port' },
      eachOperation((name) => `<input message="tns:${name}Request"/><output message="tns:${name}Response"/>`),
    ),
    '<binding name="Binding" type="tns:Port"><soap:binding style="rpc" transport="http://schemas.xmlsoap.org/soap/http"/>',
    eachOperation(
      () => `${xmlTag('soap:operation', { soapAction: namespace })}<input>${body}</input><output>${body}</output>`,
    ),
    '</binding>',
    `<service name="WebService"><port name="Port" binding="tns:Binding">${xmlTag('soap:address', { location: address })}</port></service>`,
  ];
  const prefixes = { 'xmlns:soap': `${WSDL}soap/`, 'xmlns:wsdl': WSDL, 'xmlns:xsd': XSD, 'xmlns:soapenc': ENCODING };
  return xmlTag(
    'definitions',
    { xmlns: WSDL, ...prefixes, 'xmlns:tns': namespace, targetNamespace: namespace },
    content.join('\n'),
  );
}

type Reference = (type: string) => string;

function complexType(name: string, { base, fields }: ComplexType, reference: Reference): string {
  const members = fields.map((field) =>
    xmlTag('xsd:element', {
      name: field.name,
      type: reference(field.repeated ? (itemTypeOf(field.type) ?? field.type) : field.type),
      nillable: 'true',
      minOccurs: 0,
      maxOccurs: field.repeated ? 'unbounded' : undefined,
    }),
  );
  const sequence = xmlTag('xsd:sequence', {}, members.join(''));
  const derived =
    base && `<xsd:complexContent>${xmlTag('xsd:extension', { base: reference(base) }, sequence)}</xsd:complexContent>`;
  return xmlTag('xsd:complexType', { name }, derived ?? sequence);
}

function arrayType(item: string, reference: Reference): string {
  const attribute = xmlTag('xsd:attribute', { ref: 'soapenc:arrayType', 'wsdl:arrayType': `${reference(item)}[]` });
  const restriction = xmlTag('xsd:restriction', { base: 'soapenc:Array' }, attribute);
  return xmlTag('xsd:complexType', { name: `ArrayOf_${item}` }, xmlTag('xsd:complexContent', {}, restriction));
}
