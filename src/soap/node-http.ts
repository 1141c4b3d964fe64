import type { Agent, IncomingMessage, RequestOptions } from 'node:http';
import type { Readable } from 'node:stream';
import type { Fetch } from './http';
import type { TlsOptions } from './tls-options';

const PIECE = 64 * 1024;
/** Shorter than servers keep an idle connection, so that a write seldom meets one that they have closed. */
const IDLE_MS = 4000;
const ALLOW_LEGACY_RENEGOTIATION = 4;

/** Not imported, so that the same bundle runs in a browser. */
const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
export const isNode = typeof node?.getBuiltinModule === 'function';
const builtIn = node?.getBuiltinModule as NodeJS.Process['getBuiltinModule'];

export function tlsSettings({ ca, allowOld }: TlsOptions = {}): object {
  const old = { minVersion: 'TLSv1', ciphers: 'DEFAULT:@SECLEVEL=0', secureOptions: ALLOW_LEGACY_RENEGOTIATION };
  return { ca, ...(allowOld && old) };
}

export function agentFor(url: string, tls?: TlsOptions): Agent {
  const options = { keepAlive: true, timeout: IDLE_MS };
  return url.startsWith('https:')
    ? new (builtIn('node:https').Agent)({ ...options, ...tlsSettings(tls) })
    : new (builtIn('node:http').Agent)(options);
}

/** The request died on a kept connection before any reply, as it does when the server has just closed that. */
export function isStale(error: unknown): boolean {
  const { stale, code, cause } = (error ?? {}) as { stale?: boolean; code?: string; cause?: unknown };
  return stale === true || code === 'UND_ERR_SOCKET' || (cause !== undefined && isStale(cause));
}

/** One request by node:http, which accepts a `100 Continue` that nobody asked for. Node's fetch drops the connection then. */
export function send(
  url: string,
  options: RequestOptions,
  body: string | Readable | undefined,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    let reply: IncomingMessage | undefined;
    const request = builtIn(url.startsWith('https:') ? 'node:https' : 'node:http').request(url, options, (received) =>
      resolve((reply = received)),
    );
    request.on('error', (error: NodeJS.ErrnoException) => {
      reject(Object.assign(error, { stale: request.reusedSocket && /^(ECONNRESET|EPIPE)$/.test(error.code ?? '') }));
    });
    if (options.timeout)
      request.on('timeout', () =>
        (reply ?? request).destroy(Object.assign(new Error('The server is silent.'), { code: 'ETIMEDOUT' })),
      );
    else request.setTimeout(0);
    if (typeof body === 'object') body.on('error', (error) => request.destroy(error)).pipe(request);
    else request.end(body);
  });
}

/** A reply's body, unpacked. */
export function bodyOf(reply: IncomingMessage): Readable {
  if (!/gzip|deflate/i.test(reply.headers['content-encoding'] ?? '')) return reply;
  return builtIn('node:stream').pipeline(reply, builtIn('node:zlib').createUnzip(), () => undefined);
}

async function* piecesOf(body: Blob, report: (loaded: number, total: number) => void): AsyncGenerator<Uint8Array> {
  let loaded = 0;
  for await (const chunk of body.stream() as unknown as AsyncIterable<Uint8Array>) {
    for (let start = 0; start < chunk.length; start += 8 * PIECE) {
      const piece = chunk.subarray(start, start + 8 * PIECE);
      yield piece;
      report((loaded += piece.length), body.size);
    }
  }
}

/** A `fetch` for one server, which reports an upload's progress too. */
export function nodeFetch(url: string, tls?: TlsOptions): Fetch {
  const agent = agentFor(url, tls);
  const { Readable } = builtIn('node:stream');
  return async (address, { method, body, signal, onUploadProgress, ...init }) => {
    const content =
      typeof body === 'string' && onUploadProgress ? new Blob([body]) : (body as string | Blob | undefined);
    const isBlob = typeof content === 'object';
    // Servers of that time may not take a chunked request.
    const headers = { ...(init.headers as object), ...(isBlob && { 'Content-Length': content.size }) };
    const stream = isBlob ? Readable.from(piecesOf(content, onUploadProgress ?? (() => undefined))) : content;
    const reply = await send(address, { method, headers, agent, signal: signal ?? undefined }, stream);
    const status = reply.statusCode ?? 0;
    const pairs = reply.rawHeaders.flatMap((name, at, all): [string, string][] =>
      at % 2 ? [] : [[name, all[at + 1] ?? '']],
    );
    const isEmpty = [204, 205, 304].includes(status);
    if (isEmpty) reply.resume();
    return new Response(isEmpty ? null : (Readable.toWeb(bodyOf(reply)) as ReadableStream), { status, headers: pairs });
  };
}
