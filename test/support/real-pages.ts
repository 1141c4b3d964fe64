import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Where `.ci/run` unpacks the Debian packages. */
const FOLDER = process.env.REAL_PAGES ?? join(__dirname, '../../.cache/real-pages');
/** How many HTML pages each package gives. All JSP pages are taken. */
const SHARES = { 'apache2-doc': 90, 'debian-faq-de': 17, 'libaxis-java-doc': 45, 'tomcat10-examples': 35 };
const MAX_BYTES = 60_000;

export function realPages() {
  return Object.entries(SHARES).flatMap(([name, share]) => {
    const files = readdirSync(join(FOLDER, name), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .sort();
    const html = files.filter((file) => file.endsWith('.html') && statSync(file).size < MAX_BYTES);
    const count = Math.min(share, html.length);
    const spread = Array.from({ length: count }, (_, index) => html[Math.floor((index * html.length) / count)]);
    return [...spread, ...files.filter((file) => /\.jsp[fx]?$/.test(file))].map((file) => ({
      name: file.slice(FOLDER.length + 1),
      bytes: new Uint8Array(readFileSync(file)),
    }));
  });
}
