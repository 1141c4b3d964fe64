import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { MAX_MESSAGE_BYTES, messageText } from '../soap/http-body';
import { writeWsdl } from '../soap/write-wsdl';
import type { Dialect } from '../wcm/binding/dialect';
import type { Call, View } from './call';
import { answer } from './dispatch';
import { authenticate, type Logins } from './users/logins';
import { generatedPage } from './objects/pages';
import type { Quirks } from './quirks';
import type { StoredUser } from './data/site-data';
import type { Store } from './data/store';
import { WEBSITE } from './data/website';

export interface Site {
  store: Store;
  logins: Logins;
  dialect: Dialect;
  multiRefs: boolean;
  origin: string;
  now: () => Date;
  quirks: Quirks;
}

const ENDPOINT = new RegExp(`^/wcm/WebService/Port/${WEBSITE}(?:/(edit|qa|prod)(?:/\\w+)?)?/?$`);
const PAGE = /^\/pages\/(edit|qa|prod)(\/.*)$/;
const XML = 'text/xml;charset=utf-8';
const VISITOR: StoredUser = { name: '', commonName: '', language: 'en', passwordHash: '', groups: [], roles: [] };

function callBy({ store, origin, now, quirks }: Site, user: StoredUser, view = 'edit'): Call {
  return {
    store,
    user,
    view: view as View,
    now: now(),
    quirks,
    pagesUrl: `${origin}/pages`,
    login: { user: user.name },
    logOut: () => undefined,
  };
}

export async function handleRequest(site: Site, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const url = new URL(request.url ?? '/', site.origin);
  const [endpoint, page] = [ENDPOINT.exec(url.pathname), PAGE.exec(url.pathname)];
  response.setHeader('Date', site.now().toUTCString());
  const isOffered = endpoint && !(endpoint[1] === 'prod' && site.quirks.noProductionView);
  if (!isOffered && !page) return response.writeHead(404).end('Not found');
  if (Number(request.headers['content-length']) > MAX_MESSAGE_BYTES)
    return response.writeHead(413, { Connection: 'close' }).end();
  const body = await buffer(request);
  const account = page?.[1] === 'prod' ? VISITOR : authenticate(site.store.data.users, request.headers.authorization);
  if (!account) return response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="WCM sandbox"' }).end('Unauthorized');
  if (page) return sendPage(callBy(site, account, page[1]), page[2] ?? '', response);
  if (request.method === 'POST') return sendAnswer(site, callBy(site, account, endpoint?.[1]), request, body, response);
  if (!/^\?wsdl$/i.test(url.search)) return response.writeHead(405, { Allow: 'POST' }).end();
  return response
    .writeHead(200, { 'Content-Type': XML })
    .end(writeWsdl(site.dialect.schema, site.origin + url.pathname));
}

function sendPage(call: Call, path: string, response: ServerResponse): unknown {
  const page = generatedPage(call, path);
  if (!page) return response.writeHead(404).end('Not found');
  const policy = page.mimeType === 'text/html' && { 'Content-Security-Policy': 'sandbox allow-same-origin' };
  return response
    .writeHead(200, { 'Content-Type': page.mimeType, 'X-Content-Type-Options': 'nosniff', ...policy })
    .end(page.bytes);
}

function sendAnswer(
  site: Site,
  asAccount: Call,
  request: IncomingMessage,
  body: Uint8Array,
  response: ServerResponse,
): Promise<void> {
  const { logins, store } = site;
  const { login, hasNewId } = logins.resume(asAccount.user, request.headers.cookie, asAccount.now);
  if (hasNewId) response.setHeader('Set-Cookie', `JSESSIONID=${login.id}; Path=/wcm`);
  const user = store.data.users.find(({ name }) => name === login.substituteFor) ?? asAccount.user;
  const call: Call = { ...asAccount, login, user, logOut: () => logins.end(login) };
  const charset = /charset="?([\w-]+)/i.exec(request.headers['content-type'] ?? '')?.[1];
  const { status, parts } = answer({ ...site, takeLicence: () => logins.takeLicence(login) }, call, body, charset);
  const length = parts.reduce(
    (sum, part) => sum + (typeof part === 'string' ? Buffer.byteLength(part) : Math.ceil(part.length / 3) * 4),
    0,
  );
  return pipeline(
    Readable.from(messageText(parts)),
    response.writeHead(status, { 'Content-Type': XML, 'Content-Length': length }),
  );
}
