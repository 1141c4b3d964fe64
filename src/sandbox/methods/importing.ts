import { FormatError } from '../../formats/format-error';
import { readZip, type ZipEntries } from '../../formats/zip';
import type { Struct } from '../../wcm';
import { objectFor, readable, requireRights } from '../users/access';
import { type Call, fault, type Methods } from '../call';
import { linksIn, storeContent } from '../objects/links';
import { head, log } from '../objects/revisions';
import { childrenOf } from '../objects/tree';
import { OBJECT_TYPES, objectType } from '../data/website';
import type { GivenAttributes } from '../objects/write-attributes';
import { removeObject } from './housekeeping';
import { addObject, createObject } from './managing';
import { contentOf } from './reading';

type Part = Struct<'MultiImportPart'>;

/** A client may leave the start page's data out. */
function attributesOf({ objectData }: { objectData: GivenAttributes | null }): GivenAttributes {
  return objectData ?? {};
}

function pathsOf(parts: Part[], folder: string): [string, Part][] {
  return parts.flatMap((part) => {
    const path = folder + (attributesOf(part).deploymentHint ?? '');
    return [[path, part] as [string, Part], ...pathsOf(part.children, `${path}/`)];
  });
}

/** The parts that the start page links to, directly or not, and the topics that hold them. */
function reachableFrom(start: Part): Set<Part> {
  const paths = pathsOf(start.children, '/');
  const reached = new Map([[start, '/']]);
  for (const [part, path] of reached) {
    const base = `wcm://import${part.children.length > 0 && part !== start ? `${path}/` : path}`;
    for (const link of linksIn(part.content ?? new Uint8Array())) {
      const target = URL.canParse(link, base) && link.search(/^\w+:/) < 0 ? new URL(link, base).pathname : '';
      for (const [other, found] of paths)
        if (`${target}/`.startsWith(`${encodeURI(other)}/`)) reached.set(found, other);
    }
  }
  return new Set(reached.keys());
}

function unpack(bytes: Uint8Array): ZipEntries {
  try {
    return readZip(bytes);
  } catch (error) {
    throw error instanceof FormatError ? fault('FileException', error.message) : error;
  }
}

function importParts(
  call: Call,
  parts: Part[],
  topic: string,
  shared: GivenAttributes,
  remark: string | null,
  wanted?: Set<Part>,
): void {
  for (const part of parts.filter((candidate) => wanted?.has(candidate) ?? true)) {
    const created = createObject(call, { ...attributesOf(part), ...shared, topic }, part.content, remark);
    if (objectType(head(created).attributes.objectType).topic)
      importParts(call, part.children, created.oid, shared, remark, wanted);
  }
}

export const importingMethods = {
  multiImport(call, { initialData, imports, remark }) {
    const { topic, objectType: type, deploymentHint, title, ...shared } = initialData as GivenAttributes;
    const own = Object.entries({ topic, objectType: type, deploymentHint, title }).filter(([, value]) => value);
    const start = createObject(
      call,
      { ...attributesOf(imports), ...shared, ...Object.fromEntries(own) },
      imports.content,
      remark,
    );
    const { attributes } = head(start);
    const parent = objectType(attributes.objectType).topic ? start.oid : (attributes.topic ?? '');
    importParts(call, imports.children, parent, shared, remark, imports.content ? reachableFrom(imports) : undefined);
    return start.oid;
  },

  /** A compound object is a zip here, and each file in it becomes an object beside it. */
  convertContent(call, { oid }) {
    const compound = objectFor(call, oid, 'change', []);
    const { attributes } = head(compound);
    if (attributes.objectType !== 'COMPOUND')
      throw fault('ActionNotPermittedException', `Object '${oid}' is not a compound object.`);
    requireRights(call, readable(call, attributes.topic), 'c', 'd', 'w', 'wm');
    for (const part of childrenOf(call, compound, 3)) removeObject(call, part);
    for (const [path, bytes] of unpack(contentOf(call, compound, head(compound)))) {
      const type = OBJECT_TYPES.find(
        ({ topic, defaultSuffix }) => !topic && path.toLowerCase().endsWith(`.${defaultSuffix}`),
      );
      if (!type) throw fault('FileException', `The website has no object type for '${path}'.`);
      const part = { title: path, topic: attributes.topic, objectType: type.name };
      addObject(call, part, storeContent(call, type.name, bytes), 'create', null).partOf = oid;
    }
    log(call, compound, 'convertContent', null);
  },
} satisfies Partial<Methods>;
