import { SoapError } from '../soap/errors/soap-error';
import { TransportError } from '../soap/errors/transport-error';
import { basicAuthorization, type CallOptions, exchange, type Fetch, type HttpReply } from '../soap/http';
import { WCM_NAMESPACE } from './schema/model';

export interface ConnectionOptions {
  /** The website's endpoint, `…/WebService/Port/{website}/edit`, or a gateway's `…/soap`. */
  url: string;
  user: string;
  password: string;
  fetch?: Fetch;
  /** How long the server may stay silent. Default: two minutes. */
  timeoutMs?: number;
}

/** What identifies one login: a server's cookies, or the header in which a gateway passes them. */
export type Login = { Cookie: string } | { 'X-WCM-Session': string };

export interface Reply extends HttpReply {
  /** Set where the server started a new login. */
  login: Login | undefined;
}

/** HTTP to one endpoint as one user. */
export class Connection {
  readonly #user: string;
  // Private at run time too, so that logging a client can't print it.
  #password: string;
  private readonly url: string;
  private readonly fetch: Fetch;
  private readonly timeoutMs: number;

  constructor(options: ConnectionOptions) {
    if (!options.url) throw new TypeError('The url of the WCM endpoint is missing.');
    if (/^\w+:\/\/[^/]*@/.test(options.url))
      throw new TypeError('Give the user and password as options, not in the url.');
    if (!options.user || options.user.includes(':'))
      throw new TypeError('A user name can’t be empty or contain a colon.');
    this.#user = options.user;
    this.#password = options.password;
    this.url = options.url.replace(/\?wsdl$/i, '');
    this.fetch = options.fetch ?? ((url, init) => fetch(url, init));
    this.timeoutMs = options.timeoutMs ?? 120_000;
  }

  usePassword(password: string): void {
    this.#password = password;
  }

  /** Posts a message, or asks for the WSDL if there is none. */
  async send(body: string | Blob | undefined, login: Login | undefined, options: CallOptions = {}): Promise<Reply> {
    const soapHeaders = { 'Content-Type': 'text/xml; charset=utf-8', SOAPAction: `"${WCM_NAMESPACE}"` };
    const reply = await exchange(this.fetch, this.timeoutMs, {
      ...options,
      body,
      url: body === undefined ? `${this.url}?WSDL` : this.url,
      headers: {
        Authorization: basicAuthorization(this.#user, this.#password),
        ...(body !== undefined && soapHeaders),
        ...login,
      },
    });
    return { ...reply, login: loginOf(reply.headers) };
  }
}

function loginOf(headers: Headers): Login | undefined {
  const session = headers.get('x-wcm-session');
  if (session) return { 'X-WCM-Session': session };
  // A load balancer's cookie comes with the session's and must go back with it.
  const cookies = ('getSetCookie' in headers ? headers.getSetCookie() : []).map((cookie) => cookie.replace(/;.*/, ''));
  return cookies.some((cookie) => cookie.startsWith('JSESSIONID=')) ? { Cookie: cookies.join('; ') } : undefined;
}

/** Reads a reply unless its status says there is nothing to read, and tells any failure where it came from. */
export function interpret<T>(reply: Reply, read: (reply: Reply) => T): T {
  try {
    const gatewayProblem = reply.headers.get('x-wcm-problem');
    if (gatewayProblem === 'no-answer' || gatewayProblem === 'timeout') throw new TransportError(gatewayProblem);
    if (reply.status === 401) throw new TransportError('unauthorized');
    if (reply.status === 413) throw new TransportError('too-large');
    // A browser reports a redirect that it may not follow as status 0.
    if (reply.status < 200 || (reply.status >= 300 && reply.status < 500)) throw new TransportError('refused');
    return read(reply);
  } catch (error) {
    if (error instanceof SoapError) error.requestId = reply.headers.get('x-request-id') ?? undefined;
    if (error instanceof TransportError) {
      error.status = reply.status;
      if (reply.status !== 200) error.message += ` (HTTP ${reply.status})`;
    }
    throw error;
  }
}
