import { followingOutbox } from '../../src/editing/document/outbox-binding';
import { faultReply, methodOf } from './http';
import { Desk, memoryOutbox } from './workplace';

/** The line between one browser and a server, which a test can cut or spoil. */
export class Line {
  isCut = false;
  /** The methods that have reached the server. */
  arrived = [];
  private rules = [];

  /**
   * `how` is an HTTP status, an exception's name, `hang`, `drop-request`, `drop-response`, or `cut-before` or
   * `cut-after`, which cut the line too. `meanwhile` runs before the caller learns what became of the request.
   */
  spoil(method, how, { times = 1, meanwhile = () => undefined } = {}) {
    this.rules.push({ method, how, times, meanwhile });
  }

  mend() {
    this.isCut = false;
    this.rules = [];
  }

  count = (method) => this.arrived.filter((name) => name === method).length;

  fetch = async (url, init) => {
    const method = init.body ? methodOf(await new Response(init.body).text()) : 'wsdl';
    const rule = !this.isCut && this.rules.find((each) => [method, '*'].includes(each.method) && each.times-- > 0);
    const how = rule ? rule.how : '';
    if (how === 'drop-request') await rule.meanwhile();
    if (how === 'cut-before') this.isCut = true;
    if (this.isCut || how === 'drop-request') throw new TypeError('No connection');
    if (how === 'hang')
      return new Promise((_, reject) => init.signal.addEventListener('abort', () => reject(init.signal.reason)));
    if (typeof how === 'number') return new Response('<html><body>Down for maintenance<br></html>', { status: how });
    if (how.endsWith('Exception')) return faultReply(how);
    const response = await fetch(url, init);
    this.arrived.push(method);
    if (rule) await rule.meanwhile();
    if (how === 'cut-after') this.isCut = true;
    if (how === 'cut-after' || how === 'drop-response') throw new TypeError('No answer');
    return response;
  };
}

/** One user's browser with an outbox. Its windows share the line and all that is stored. */
export function browserAt(url, user = 'editor', clientOptions = {}) {
  const line = new Line();
  const shared = { outbox: memoryOutbox(), storage: new Map() };
  const window = (word?) => {
    const desk = new Desk(url, user, word, { fetch: line.fetch, ...clientOptions });
    Object.assign(shared, { recovery: desk.recovery, files: desk.context.files, ...shared });
    desk.recovery = shared.recovery;
    Object.assign(desk.context, shared);
    desk.context.word &&= followingOutbox(desk.context.word, shared.storage);
    return desk;
  };
  return { line, outbox: shared.outbox, window };
}
