import { encodeBase64 } from '../xml/base64';
import { envelopeOf } from './attachments';
import { TransportError } from './errors/transport-error';
import { readBody } from './http-body';

export interface CallOptions {
  /** Ends the call with the signal's reason. A write that was already sent may still be carried out. */
  signal?: AbortSignal;
  /** Bytes sent so far. Reported in Node, and by a `fetch` of your own that honours `onUploadProgress`. */
  onUploadProgress?: (loaded: number, total: number | undefined) => void;
  onDownloadProgress?: (loaded: number, total: number | undefined) => void;
  /** Lets a small request outlive the page. */
  keepalive?: boolean;
}

export type Fetch = (url: string, init: RequestInit & Pick<CallOptions, 'onUploadProgress'>) => Promise<Response>;

export interface HttpRequest extends CallOptions {
  url: string;
  headers: Record<string, string>;
  /** A request without one is a GET. */
  body?: string | Blob;
}

export interface HttpReply {
  status: number;
  headers: Headers;
  charset: string | undefined;
  bytes: Uint8Array;
}

const SLOWEST_UPLOAD_BYTES_PER_MS = 50;

/** Servers of that time read credentials as ISO-8859-1. Those that don't fit it can only be meant as UTF-8. */
export function basicAuthorization(user: string, password: string, asUtf8 = false): string {
  const login = `${user}:${password}`.normalize('NFC');
  return `Basic ${asUtf8 || /[\u0100-\uffff]/.test(login) ? encodeBase64(new TextEncoder().encode(login)) : btoa(login)}`;
}

/** Sends one request, once. It times out after `timeoutMs` of silence, plus the time that a slow upload needs. */
export async function exchange(fetch: Fetch, timeoutMs: number, request: HttpRequest): Promise<HttpReply> {
  const { url, body, onDownloadProgress, onUploadProgress, signal, ...init } = request;
  signal?.throwIfAborted();
  const abort = new AbortController();
  /** The caller's own reason for the end, which is no fault of the server. */
  let ended: { reason: unknown } | undefined;
  const end = (reason: unknown): void => {
    ended ??= { reason };
    abort.abort();
  };
  const onAbort = (): void => end(signal?.reason);
  const guarded = (report: CallOptions['onUploadProgress']): CallOptions['onUploadProgress'] =>
    report &&
    ((loaded, total) => {
      try {
        report(loaded, total);
      } catch (error) {
        end(error);
      }
    });
  signal?.addEventListener('abort', onAbort);
  const giveUpIn = (ms: number): ReturnType<typeof setTimeout> =>
    setTimeout(() => {
      abort.abort();
    }, ms);
  let timer = giveUpIn(timeoutMs + (body instanceof Blob ? body.size / SLOWEST_UPLOAD_BYTES_PER_MS : 0));
  try {
    const response = await fetch(url, {
      ...init,
      body,
      onUploadProgress: guarded(onUploadProgress),
      method: body === undefined ? 'GET' : 'POST',
      signal: abort.signal,
      redirect: 'manual',
      // With credentials, a 401 raises the browser's own login box.
      credentials: 'omit',
    });
    const bytes = await readBody(response, (loaded, total) => {
      clearTimeout(timer);
      timer = giveUpIn(timeoutMs);
      guarded(onDownloadProgress)?.(loaded, total);
    });
    if (ended) throw ended.reason;
    const { status, headers } = response;
    return { status, headers, ...envelopeOf(bytes, headers.get('content-type') ?? '') };
  } catch (cause) {
    if (ended) throw ended.reason;
    if (cause instanceof TransportError) throw cause;
    throw new TransportError(abort.signal.aborted ? 'timeout' : 'no-answer', undefined, { cause });
  } finally {
    signal?.removeEventListener('abort', onAbort);
    clearTimeout(timer);
  }
}
