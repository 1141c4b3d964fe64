import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { lockFolder } from './folder-lock';
import { SITE_FORMAT_VERSION, type SiteData } from './site-data';

/** The website's data: `site.json`, and each content under its hash. Without a folder it lives in memory. */
export class Store {
  data: SiteData;
  readonly close: () => void = () => undefined;
  private saved = '';
  private readonly memory = new Map<string, Uint8Array>();

  constructor(
    private readonly folder: string | undefined,
    seed: (store: Store) => void,
  ) {
    this.data = {
      formatVersion: SITE_FORMAT_VERSION,
      nextOid: 1,
      runlevel: 10,
      users: [],
      functionalAreas: {},
      objects: {},
      outbox: [],
    };
    const file = folder && join(folder, 'site.json');
    if (folder) mkdirSync(join(folder, 'content'), { recursive: true });
    if (file && existsSync(file)) {
      this.saved = readFileSync(file, 'utf8').replace(/^\ufeff/, '');
      this.data = parseSite(this.saved, file);
    }
    if (folder) this.close = lockFolder(folder);
    if (!this.saved)
      this.transaction(() => {
        seed(this);
      });
  }

  /** Either all of a change is saved, or none of it is kept. */
  transaction<T>(change: () => T): T {
    try {
      const result = change();
      const json = JSON.stringify(this.data);
      if (this.folder) writeFileAtomic.sync(join(this.folder, 'site.json'), json);
      this.saved = json;
      return result;
    } catch (error) {
      if (this.saved) this.data = parseSite(this.saved, 'site.json');
      throw error;
    }
  }

  putContent(bytes: Uint8Array): string {
    const hash = createHash('sha256').update(bytes).digest('hex');
    if (!this.folder) this.memory.set(hash, bytes);
    else
      writeFileAtomic.sync(
        join(this.folder, 'content', hash),
        Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
      );
    return hash;
  }

  readContent(hash: string): Uint8Array {
    return this.memory.get(hash) ?? readFileSync(join(this.folder ?? '', 'content', hash));
  }
}

function parseSite(json: string, file: string): SiteData {
  let data: { formatVersion?: unknown } | null;
  try {
    data = JSON.parse(json, (key, value: unknown) =>
      /date$/i.test(key) && typeof value === 'string' ? new Date(value) : value,
    ) as typeof data;
  } catch (cause) {
    throw new Error(`${file} is damaged and was left as it is: ${(cause as Error).message}`, { cause });
  }
  if (data?.formatVersion !== SITE_FORMAT_VERSION) {
    throw new Error(
      `${file} has format version ${String(data?.formatVersion)}; this release reads version ${SITE_FORMAT_VERSION}.`,
    );
  }
  return data as SiteData;
}
