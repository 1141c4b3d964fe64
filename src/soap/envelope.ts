import type { XmlElement } from '../xml/element';
import { parseXml } from '../xml/parse';
import { XmlError } from '../xml/xml-error';
import { Decoder } from './decode';
import { SoapFault } from './errors/soap-fault';
import { TransportError } from './errors/transport-error';
import { ENCODING, ENVELOPE } from './namespaces';
import type { Schema, SoapValue } from './schema';

/** A call or a reply: the operation's element, and the way to decode its children. */
export interface Message {
  operation: XmlElement;
  decode: (element: XmlElement, declaredType?: string) => SoapValue;
}

/** Throws a `SoapFault` if the message is one, and a `TransportError` if it is no message. */
export function readMessage(bytes: Uint8Array, schema: Schema, charset?: string): Message {
  const envelope = translatingXmlErrors(() => parseXml(bytes, charset), 'not-xml');
  if (envelope.name.toLowerCase() === 'html') throw new TransportError('not-xml', 'It is a web page.');
  if (envelope.ns !== ENVELOPE || envelope.name !== 'Envelope') throw new TransportError('no-envelope');
  const body = envelope.elements('Body').find((element) => element.ns === ENVELOPE);
  const roots = body?.elements().filter((element) => element.attribute('root', [ENCODING]) !== '0') ?? [];
  const operation = roots.find((element) => element.attributes.id === undefined) ?? roots[0];
  if (!body || !operation) throw new TransportError('no-body');
  if (operation.ns === ENVELOPE && operation.name === 'Fault') throw readFault(operation);
  const decoder = new Decoder(body, schema);
  return {
    operation,
    decode: (element, type) => translatingXmlErrors(() => decoder.decode(element, type), 'malformed'),
  };
}

function readFault(fault: XmlElement): SoapFault {
  const text = (name: string): string => fault.element(name)?.text().trim() ?? '';
  return new SoapFault(
    text('faultcode').replace(/^.*:/, ''),
    text('faultstring'),
    fault.element('detail')?.elements() ?? [],
  );
}

function translatingXmlErrors<T>(read: () => T, ifMalformed: 'not-xml' | 'malformed'): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new TransportError(error.problem === 'malformed' ? ifMalformed : 'malformed', error.message, {
      cause: error,
    });
  }
}
