import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { MAX_MESSAGE_BYTES, messageText } from '../soap/http-body';
import type { Call, View } from './call';
import { sandboxDialect } from './dialect';
import { answer } from './dispatch';
import { authenticate, Logins } from './logins';
import { seedWebsite } from './seed/seed';
import { Store } from './store';
import { WEBSITE } from './website';

export interface SandboxOptions {
  /** Without a folder, the data lives as long as the sandbox. */
  dataFolder?: string;
  /** Default: any free port. */
  port?: number;
  licences?: number;
  /** False writes values inline. */
  multiRefs?: boolean;
  now?: () => Date;
}

export interface Sandbox {
  /** The endpoint of the Edit view. */
  url: string;
  store: Store;
  logins: Logins;
  close: () => Promise<void>;
}

const ENDPOINT = new RegExp(`^/wcm/WebService/Port/${WEBSITE}(?:/(edit|qa|prod)(?:/\\w+)?)?/?$`);
const XML = 'text/xml;charset=utf-8';

/** Starts a small WCM server on loopback. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { licences = 8, multiRefs = true, now = (): Date => new Date() } = options;
  const store = new Store(options.dataFolder, (empty) => {
    seedWebsite(empty, now());
  });
  const logins = new Logins(licences);
  const dialect = sandboxDialect();

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const url = new URL(request.url ?? '/', origin);
    const endpoint = ENDPOINT.exec(url.pathname);
    if (!endpoint) return response.writeHead(404).end('Not found');
    if (Number(request.headers['content-length']) > MAX_MESSAGE_BYTES)
      return response.writeHead(413, { Connection: 'close' }).end();
    const body = await buffer(request);
    const account = authenticate(store.data.users, request.headers.authorization);
    if (!account)
      return response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="WCM sandbox"' }).end('Unauthorized');
    const { login, isNew } = logins.resume(account, request.headers.cookie, now());
    if (isNew) response.setHeader('Set-Cookie', `JSESSIONID=${login.id}; Path=/wcm`);
    if (request.method !== 'POST') return response.writeHead(405).end();
    const call: Call = {
      store,
      login,
      now: now(),
      view: (endpoint[1] ?? 'edit') as View,
      pagesUrl: `${origin}/pages`,
      user: store.data.users.find(({ name }) => name === login.substituteFor) ?? account,
      logOut: () => {
        logins.end(login);
      },
    };
    const charset = /charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1];
    const { status, parts } = answer(
      {
        dialect,
        multiRefs,
        takeLicence: () => {
          logins.takeLicence(login);
        },
      },
      call,
      body,
      charset,
    );
    const length = parts.reduce(
      (sum, part) => sum + (typeof part === 'string' ? Buffer.byteLength(part) : Math.ceil(part.length / 3) * 4),
      0,
    );
    return pipeline(
      Readable.from(messageText(parts)),
      response.writeHead(status, { 'Content-Type': XML, 'Content-Length': length }),
    );
  }

  const server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
    handle(request, response).catch(() => response.destroy());
  });
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(options.port ?? 0, '127.0.0.1', resolve),
  );
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: `${origin}/wcm/WebService/Port/${WEBSITE}/edit`,
    store,
    logins,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
      store.close();
    },
  };
}
