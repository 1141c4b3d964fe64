import { TransportError } from '../soap/errors/transport-error';
import { readWsdl } from '../soap/wsdl';
import { bindSchema, type BoundService } from './binding/bind';
import { DEFAULT_DIALECT, Dialect } from './binding/dialect';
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

/** With these, the server has said that it has none. */
const WITHOUT_WSDL = [404, 405, 501];
const QUICK_TRIES = 3;
const PAUSE_MS = 60_000;

/** Loads the server's description, and asks again as long as it has only guessed names. */
export class ServiceLoader {
  private loading: Promise<Service> | undefined;
  private known: Service | undefined;
  private tries = 0;
  private nextTry = 0;

  constructor(
    private readonly ask: () => Promise<{ reply: Reply; imports: Uint8Array[] }>,
    private readonly fieldNames: FieldNames,
  ) {}

  /** `atOnce` skips the pause between tries, for a call that has just failed on guessed names. */
  load(atOnce = false): Promise<Service> {
    if (this.known && (this.known.hasWsdl || (!atOnce && Date.now() < this.nextTry)))
      return Promise.resolve(this.known);
    this.loading ??= this.ask()
      .then(({ reply, imports }) => {
        const isFinal = WITHOUT_WSDL.includes(reply.status) || ++this.tries >= QUICK_TRIES;
        this.nextTry = isFinal ? Date.now() + PAUSE_MS : 0;
        return (this.known = serviceFrom(reply, imports, this.fieldNames));
      })
      .finally(() => (this.loading = undefined));
    return this.loading;
  }

  get dialect(): Dialect {
    return this.known?.dialect ?? DEFAULT_DIALECT;
  }

  async settled(): Promise<void> {
    await this.loading?.catch(() => undefined);
  }
}

/** The service as the reply to `?WSDL` describes it, or else the defaults. */
function serviceFrom(reply: Reply, imports: Uint8Array[], fieldNames: FieldNames): Service {
  if (INCONCLUSIVE.includes(reply.status)) {
    interpret(reply, () => {
      throw new TransportError('not-xml');
    });
  }
  const schema = reply.status === 200 ? readWsdl(reply.bytes, reply.charset, imports) : undefined;
  return schema ? { ...bindSchema(schema, fieldNames), hasWsdl: true } : defaultService(fieldNames);
}
