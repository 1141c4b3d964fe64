// Keeps the pane's own files, so that it opens without the gateway. Nothing else passes through it.

/** Set by the build. */
declare const RELEASE: string;
declare const FILES: string[];

interface WorkerEvent {
  request: Request;
  waitUntil: (work: Promise<unknown>) => void;
  respondWith: (response: Promise<Response>) => void;
}

const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim: () => Promise<void> };
  skipWaiting: () => Promise<void>;
  addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void;
};
const { scope } = worker.registration;
const PREFIX = `wcm ${scope} `;
const PAGES = ['index.html', 'taskpane.html'];
/** A gateway may take the connection and never answer. */
const PAGE_WAIT_MS = 2000;

async function install(): Promise<void> {
  const cache = await caches.open(PREFIX + RELEASE);
  await cache.addAll([...FILES, ...PAGES]);
  // During an upgrade, a page may have come from another replica's release. The browser installs again later.
  for (const page of PAGES)
    if (!(await (await cache.match(page))?.text())?.includes(RELEASE)) throw new Error('The releases are mixed.');
  await worker.skipWaiting();
}

/** The release before stays, for panes that are still open. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + RELEASE);
  await Promise.all([...older.slice(0, -1).map((name) => caches.delete(name)), worker.clients.claim()]);
}

/** The gateway's page if it has one, so that an update arrives. */
async function pageFor(request: Request, name: string): Promise<Response> {
  const asked = fetch(request).catch(() => undefined);
  const fresh = await Promise.race([asked, new Promise<undefined>((resolve) => setTimeout(resolve, PAGE_WAIT_MS))]);
  if (fresh && fresh.status < 500) return fresh;
  return (await caches.match(name, { cacheName: PREFIX + RELEASE })) ?? (await asked) ?? Response.error();
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  if (PAGES.includes(path)) event.respondWith(pageFor(request, path));
  else if (path.startsWith('js/') || FILES.includes(path))
    event.respondWith(caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)));
});

export {};
