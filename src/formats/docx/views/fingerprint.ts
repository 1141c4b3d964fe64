import { FormatError } from '../../format-error';
import { hashOf } from '../../hash';
import { UNHASHED_NOISE } from '../noise';
import { canonical } from '../package/canonical';
import { type DetailHashes, firstDetailHashes } from './details';
import type { Package } from '../package/package';

const MAX_PART_DEPTH = 20;

/** An editor can change it, but the fingerprints in released bindings were made without it. */
const LEFT_OUT = 'app:HyperlinkBase';

/** Equal for two saves of the same content. Formatting is content; revision ids, run boundaries and dates of saving are not. */
export function fingerprints(docx: Package): { fingerprint: string; releasedFingerprint: string } {
  const known = new Map<string, string>();

  function ofPart(name: string, depth: number): string {
    if (depth > MAX_PART_DEPTH)
      throw new FormatError('tooDeep', `The file's parts refer to each other more than ${MAX_PART_DEPTH} levels deep.`);
    if (!known.has(name)) {
      known.set(name, 'cycle');
      known.set(name, hashOf(contentOf(name, depth)));
    }
    return known.get(name) ?? '';
  }

  function contentOf(name: string, depth: number): string | Uint8Array {
    const root = name.endsWith('.xml') ? docx.xml(name) : undefined;
    if (!root) return docx.parts.get(name) ?? '';
    // Custom XML counts among the details.
    const links = docx
      .relationships(name)
      .filter(({ kind }) => kind !== 'customXml' && !UNHASHED_NOISE.has('part', kind));
    const targets = new Map(
      links.map(({ id, target, external }) => [id, external ? target : ofPart(target, depth + 1)]),
    );
    return canonical(root, (id) => targets.get(id) ?? '') + [...new Set(targets.values())].sort().join();
  }

  const content = ofPart(docx.main, 0);
  const withDetails = (hashes: DetailHashes): string => {
    const details = Object.entries(hashes).filter(([key]) => key !== LEFT_OUT && !UNHASHED_NOISE.hasDetail(key));
    return hashOf(
      content +
        details
          .map((entry) => entry.join('='))
          .sort()
          .join(),
    );
  };
  return {
    fingerprint: withDetails(firstDetailHashes(docx)),
    releasedFingerprint: withDetails(firstDetailHashes(docx, true)),
  };
}
