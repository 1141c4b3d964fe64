import { withCookies } from '../soap/cookies';
import { SoapError } from '../soap/errors/soap-error';
import { TransportError } from '../soap/errors/transport-error';
import {
  basicAuthorization,
  type CallOptions as HttpOptions,
  exchange,
  type Fetch,
  type HttpReply,
} from '../soap/http';
import { isNode, nodeFetch } from '../soap/node-http';
import type { TlsOptions } from '../soap/tls-options';
import { fetchImports, importsOf } from '../soap/wsdl-imports';
import { decodeBase64 } from '../xml/base64';
import { latin1Text } from '../xml/bytes';
import { UnsupportedError } from './errors/unsupported-error';
import { WCM_NAMESPACE } from './schema/model';
import { endpointOfView, type OtherView } from './views';

export interface CallOptions extends HttpOptions {
  /** Makes the call in the QA or Production view of the same website, in the same login. */
  view?: OtherView;
}

export interface ConnectionOptions {
  /** The website's endpoint, `…/WebService/Port/{website}/edit`, or a gateway's `…/soap`. */
  url: string;
  user: string;
  password: string;
  fetch?: Fetch;
  /** How long the server may stay silent. Default: two minutes. */
  timeoutMs?: number;
  /** For a server that reads credentials as UTF-8 and doesn't say so. */
  credentialsCharset?: 'iso-8859-1' | 'utf-8';
  /** In Node, without a `fetch` of your own. */
  tls?: TlsOptions;
}

/** What identifies one login: a server's cookies, and the header that carries them. A gateway has one of its own. */
export interface Login {
  header: 'Cookie' | 'X-WCM-Session';
  cookies: string;
}

export interface Reply extends HttpReply {
  /** Set where the server set any cookie. */
  login: Login | undefined;
}

const PLAIN_FETCH = globalThis.fetch;

/** A program that replaces the global fetch, or gives it a proxy, means that to be used. */
function defaultFetch({ url, tls }: ConnectionOptions): Fetch {
  const base = isNode ? undefined : (globalThis as { location?: Location }).location?.href;
  if (!URL.canParse(url, base) || !/^https?:$/.test(new URL(url, base).protocol))
    throw new TypeError('The url must be an address that starts with http:// or https://.');
  const own = isNode ? nodeFetch(new URL(url).href, tls) : undefined;
  return (address, init) => {
    const dispatcher = Reflect.get(globalThis, Symbol.for('undici.globalDispatcher.1')) as object | undefined;
    const isCustom = fetch !== PLAIN_FETCH || (dispatcher !== undefined && dispatcher.constructor.name !== 'Agent');
    return own && !isCustom ? own(new URL(address).href, init) : fetch(address, init);
  };
}

/** HTTP to one endpoint as one user. */
export class Connection {
  readonly #user: string;
  // Private at run time too, so that logging a client can't print it.
  #password: string;
  private readonly url: string;
  private readonly fetch: Fetch;
  private readonly timeoutMs: number;
  private asUtf8: boolean;
  private readonly missingViews = new Set<OtherView>();
  private serverAheadMs = 0;

  constructor(options: ConnectionOptions) {
    if (!options.url) throw new TypeError('The url of the WCM endpoint is missing.');
    if (/^\w+:\/\/[^/]*@/.test(options.url))
      throw new TypeError('Give the user and password as options, not in the url.');
    if (!options.user || options.user.includes(':'))
      throw new TypeError('A user name can’t be empty or contain a colon.');
    this.#user = options.user;
    this.#password = options.password;
    this.url = options.url.replace(/\?wsdl$/i, '');
    this.fetch = options.fetch ?? defaultFetch(options);
    this.asUtf8 = options.credentialsCharset === 'utf-8';
    this.timeoutMs = options.timeoutMs ?? 120_000;
  }

  usePassword(password: string): void {
    this.#password = password;
  }

  /** Posts a message, or asks for the WSDL if there is none. */
  async send(
    body: string | Blob | undefined,
    login: Login | undefined,
    { view, ...options }: CallOptions = {},
  ): Promise<Reply> {
    if (!view) return this.request(body === undefined ? `${this.url}?WSDL` : this.url, body, login, options);
    if (this.missingViews.has(view)) throw new UnsupportedError(`The server does not offer the view ${view}.`);
    const reply = await this.request(endpointOfView(this.url, view), body, login, options);
    if ([401, 403, 404].includes(reply.status)) this.missingViews.add(view);
    return reply;
  }

  serverTime(): Date {
    return new Date(Date.now() + this.serverAheadMs);
  }

  /** What a WSDL imports from its own server. A gateway fetches that itself, since no request may choose its target. */
  async imports(wsdl: Reply, login: Login | undefined): Promise<Uint8Array[]> {
    if (wsdl.status !== 200 || importsOf(wsdl.bytes).length === 0) return [];
    const get = async (url: string): Promise<Uint8Array | undefined> => {
      const { status, bytes } = await this.request(url, undefined, login, {});
      return status === 200 ? bytes : undefined;
    };
    if (!wsdl.headers.has('x-wcm-imports')) return fetchImports(wsdl.bytes, `${this.url}?WSDL`, get);
    const listed = await get(`${this.url}?imports`);
    return listed ? (JSON.parse(latin1Text(listed)) as string[]).map((text) => decodeBase64(text)) : [];
  }

  private async request(
    url: string,
    body: string | Blob | undefined,
    login: Login | undefined,
    options: HttpOptions,
  ): Promise<Reply> {
    const soapHeaders = { 'Content-Type': 'text/xml; charset=utf-8', SOAPAction: `"${WCM_NAMESPACE}"` };
    const authorization = basicAuthorization(this.#user, this.#password, this.asUtf8);
    const headers = {
      Authorization: authorization,
      ...(body !== undefined && soapHeaders),
      ...(login?.cookies && { [login.header]: login.cookies }),
    };
    const reply = await exchange(this.fetch, this.timeoutMs, { ...options, body, url, headers });
    // An error page may come from a proxy with another clock.
    const sentAt = Date.parse(reply.headers.get('x-wcm-date') ?? reply.headers.get('date') ?? '');
    if (reply.status === 200 && sentAt) this.serverAheadMs = sentAt - Date.now();
    const challenge = reply.headers.get('x-wcm-challenge') ?? reply.headers.get('www-authenticate') ?? '';
    const wantsUtf8 = reply.status === 401 && /charset="?utf-8/i.test(challenge);
    // Nothing was carried out, so even a write may go again.
    if (wantsUtf8 && authorization !== basicAuthorization(this.#user, this.#password, true)) {
      this.asUtf8 = true;
      return this.request(url, body, login, options);
    }
    return { ...reply, login: loginOf(reply.headers, login) };
  }
}

function loginOf(headers: Headers, sent: Login | undefined): Login | undefined {
  const session = headers.get('x-wcm-session');
  if (session !== null) return { header: 'X-WCM-Session', cookies: session };
  const set = 'getSetCookie' in headers ? headers.getSetCookie() : [];
  return set.length > 0 ? { header: 'Cookie', cookies: withCookies(sent?.cookies, set) } : undefined;
}

/** Reads a reply unless its status says there is nothing to read, and tells any failure where it came from. */
export function interpret<T>(reply: Reply, read: (reply: Reply) => T): T {
  try {
    const gatewayProblem = reply.headers.get('x-wcm-problem');
    if (gatewayProblem === 'no-answer' || gatewayProblem === 'timeout')
      throw new TransportError(gatewayProblem, undefined, { cause: { stale: reply.headers.has('x-wcm-stale') } });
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
