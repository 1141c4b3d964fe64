import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SHARED } from './shared';

export const PUBLIC_FILES = ['documents', 'documents-poi'].flatMap((folder) =>
  readdirSync(join(SHARED, folder))
    .filter((name) => !name.startsWith('LICENSE'))
    .map((name) => `${folder}/${name}`),
);

/** No public file has it. */
export const TYPED_WORD = 'Zwölftonküche';

/** Stores a Word file on the Axis peer, and gives its OID. */
export async function addToPeer(peer, path, bytes) {
  const title = path.replace(/^.*\/|\.\w+$/g, '');
  return (await (await peer.control(`add/DOCX/${title}`, bytes)).text()).trim();
}
