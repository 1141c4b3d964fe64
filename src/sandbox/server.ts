import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type DialectName, sandboxDialect } from './dialect';
import { Logins } from './users/logins';
import type { Quirks } from './quirks';
import { handleRequest, type Site } from './routes';
import { addDemoSite } from './seed/demo/demo-site';
import { seedWebsite } from './seed/seed';
import { Store } from './data/store';
import { WEBSITE } from './data/website';

export interface SandboxOptions extends Quirks {
  /** Without a folder, the data lives as long as the sandbox. */
  dataFolder?: string;
  /** Fresh data gets the demo's larger website. */
  demoSite?: boolean;
  /** Default: any free port. */
  port?: number;
  licences?: number;
  /** False writes values inline. */
  multiRefs?: boolean;
  dialect?: DialectName;
  now?: () => Date;
}

export interface Sandbox {
  /** The endpoint of the Edit view. */
  url: string;
  store: Store;
  logins: Logins;
  close: () => Promise<void>;
}

/** Starts a small WCM server on loopback. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { licences = 8, multiRefs = true, now = (): Date => new Date() } = options;
  const store = new Store(options.dataFolder, (empty) => {
    const landmarks = seedWebsite(empty, now());
    if (options.demoSite) addDemoSite(empty, now(), landmarks);
  });
  const logins = new Logins(licences, options.reusesCookie);
  const server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
    handleRequest(site, request, response).catch(() => response.destroy());
  });
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(options.port ?? 0, '127.0.0.1', resolve),
  );
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const site: Site = {
    store,
    logins,
    origin,
    multiRefs,
    now,
    quirks: options,
    dialect: sandboxDialect(options.dialect),
  };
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
