import { TransportError } from '../soap/errors/transport-error';
import { readWsdl } from '../soap/wsdl';
import { bindSchema, type BoundService } from './binding/bind';
import { type FieldNames, renamedDefaults } from './binding/field-names';
import { interpret, type Reply } from './connection';

export interface Service extends BoundService {
  hasWsdl: boolean;
}

/** Replies that say nothing of whether the server has a WSDL. Taking them for a no would fix the wrong names in place. */
const INCONCLUSIVE = [401, 429, 502, 503, 504];

function defaultService(fieldNames: FieldNames): Service {
  return { ...bindSchema(renamedDefaults(fieldNames), fieldNames), hasWsdl: false };
}

/** The service as the reply to `?WSDL` describes it, or else the defaults. */
export function serviceFrom(reply: Reply, fieldNames: FieldNames): Service {
  if (INCONCLUSIVE.includes(reply.status)) {
    interpret(reply, () => {
      throw new TransportError('not-xml');
    });
  }
  const schema = reply.status === 200 ? readWsdl(reply.bytes, reply.charset) : undefined;
  return schema ? { ...bindSchema(schema, fieldNames), hasWsdl: true } : defaultService(fieldNames);
}
