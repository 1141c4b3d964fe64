import { resolveName, XmlElement } from '../xml/element';
import { parseXml } from '../xml/parse';
import { XmlError } from '../xml/xml-error';
import { BUILT_IN_NAMESPACES, WSDL } from './namespaces';
import { scalarKind } from './scalars';
import { type ComplexType, type Field, Schema, type Signature } from './schema';

function parsed(bytes: Uint8Array, charset?: string): XmlElement[] {
  try {
    return [parseXml(bytes, charset)];
  } catch (error) {
    if (error instanceof XmlError) return [];
    throw error;
  }
}

/** The service that a WSDL and its imports describe. Undefined for anything else, and where its types are missing. */
export function readWsdl(bytes: Uint8Array, charset?: string, imports: Uint8Array[] = []): Schema | undefined {
  const [main] = parsed(bytes, charset);
  if (main?.ns !== WSDL || main.name !== 'definitions') return undefined;
  const documents = [main, ...imports.flatMap((document) => parsed(document))];
  const root = new XmlElement(
    main.tag,
    main.attributes,
    main.scope,
    documents.flatMap(({ ns, children }) => (ns === WSDL ? children : [])),
  );
  const body = root.element('binding')?.descendants('body')[0];
  const namespace = body?.attributes.namespace ?? root.attributes.targetNamespace ?? '';
  const reader = new TypeReader([
    ...root.elements('types').flatMap((types) => types.elements('schema')),
    ...documents.filter(({ name }) => name === 'schema'),
  ]);
  const schema = new Schema(namespace, reader.complexTypes(namespace), readOperations(root, reader));
  return schema.types.size > 0 && schema.operations.size > 0 ? schema : undefined;
}

function localName(qualified = ''): string {
  return qualified.slice(qualified.indexOf(':') + 1).trim();
}

function readOperations(root: XmlElement, reader: TypeReader): Map<string, Signature> {
  const messages = new Map(root.elements('message').map((message) => [message.attributes.name, message]));
  const partsOf = (use: XmlElement | undefined): Field[] =>
    (messages.get(localName(use?.attributes.message))?.elements('part') ?? []).map((part) => reader.field(part));
  const operations = new Map<string, Signature>();
  for (const operation of root.elements('portType').flatMap((port) => port.elements('operation'))) {
    const name = operation.attributes.name ?? '';
    const parameters = partsOf(operation.element('input'));
    // Of overloaded methods, the manual describes the fullest.
    if (parameters.length >= (operations.get(name)?.parameters.length ?? 0))
      operations.set(name, { parameters, result: partsOf(operation.element('output'))[0]?.type });
  }
  return operations;
}

class TypeReader {
  private readonly definitions = new Map<string, { element: XmlElement; namespace: string | undefined }>();

  constructor(schemas: XmlElement[]) {
    for (const schema of schemas) {
      for (const element of [...schema.elements('complexType'), ...schema.elements('simpleType')])
        this.definitions.set(element.attributes.name ?? '', { element, namespace: schema.attributes.targetNamespace });
    }
  }

  complexTypes(serviceNamespace: string): Map<string, ComplexType> {
    const types = new Map<string, ComplexType>();
    for (const [name, { element, namespace }] of this.definitions) {
      if (element.name !== 'complexType' || arrayRestriction(element)) continue;
      const extension = element.element('complexContent')?.element('extension');
      types.set(name, {
        base: extension && localName(extension.attributes.base),
        fields: element.descendants('element').map((member) => this.field(member)),
        namespace: namespace === serviceNamespace ? undefined : namespace,
      });
    }
    return types;
  }

  field(element: XmlElement): Field {
    const { name, ref, type, maxOccurs = '1' } = element.attributes;
    const field = { name: name ?? localName(ref), type: this.typeName(type, element, 0) };
    return maxOccurs === '1' ? field : { ...field, type: `${field.type}[]`, repeated: true };
  }

  /** Named arrays and enumerations become what they stand for. */
  private typeName(qualified: string | undefined, user: XmlElement, depth: number): string {
    if (qualified === undefined || depth > 10) return 'anyType';
    const { ns, name } = resolveName(qualified.trim(), user.scope);
    const element = BUILT_IN_NAMESPACES.includes(ns) ? undefined : this.definitions.get(name)?.element;
    if (name === 'Vector' || (!element && name === 'Array')) return 'anyType[]';
    if (!element) return scalarKind(name) ? name : 'anyType';
    const restriction = element.name === 'simpleType' ? element.element('restriction') : arrayRestriction(element);
    if (element.name === 'simpleType')
      return this.typeName(restriction?.attributes.base, restriction ?? user, depth + 1);
    if (!restriction) return name;
    const item = restriction.element('attribute') ?? restriction.descendants('element')[0] ?? restriction;
    const itemType = item.attribute('arrayType', [WSDL])?.replace(/\[\]$/, '') ?? item.attributes.type;
    return `${this.typeName(itemType, item, depth + 1)}[]`;
  }
}

function arrayRestriction(type: XmlElement): XmlElement | undefined {
  const restriction = type.element('complexContent')?.element('restriction');
  return localName(restriction?.attributes.base) === 'Array' ? restriction : undefined;
}
