import type { Acl, AttributeKey, ObjectType, Version } from '../../wcm';
import type { ReadingClient } from '../context';
import { realDate } from '../server/dates';
import type { ObjectSummary } from '../server/objects';
import { KINDS, type PropertyChange, type PropertyKind, STANDARD_PROPERTIES, toText } from './property';
import { ownNames, readAttributes } from './read-attributes';

/** What the server notes or works out by itself, and the release date, which is shown apart. All else is compared. */
const BOOKKEEPING = new Set<string>([
  ...(['createdBy', 'createdDate', 'modifiedBy', 'modifiedDate', 'releasedBy', 'releasedDate'] as const),
  ...(['objectId', 'websiteName', 'version', 'objectState', 'possibleActions', 'pendingReleaseDate'] as const),
  ...(['children', 'linksTo', 'linkedFrom', 'URL', 'surrogateURL', 'pathname'] as const),
  ...(['contentSize', 'compatibleObjectTypes', 'attributeKeys'] as const),
] satisfies (AttributeKey | 'attributeKeys')[]);

/** Every object has these, so an answer without one has withheld it. */
const NEVER_EMPTY = ['title', 'objectType', 'ACL'];

const MANUAL_KINDS: Partial<Record<string, PropertyKind>> = { ...STANDARD_PROPERTIES, directRelease: 'boolean' };

interface Attribute {
  key: string;
  kind: PropertyKind;
  /** Its value is the OID of another object. */
  isReference: boolean;
}

/** Equal texts mean equal values. Access rights become one line each: the name, a tab, + or -, and the right. */
function comparableText({ key, kind }: Attribute, value: unknown): string {
  if (value instanceof Date) return realDate(value)?.toISOString() ?? '';
  if (key === 'directRelease') return String(value === true);
  if (key === 'objectType') {
    const { name, description } = value as ObjectType;
    return description && description !== name ? `${description} (${name})` : name;
  }
  if (key !== 'ACL') return toText(kind, value);
  return (value as Acl).entries
    .map(({ principal, policy, permission }) => `${principal.name}\t${policy ? '+' : '-'}${permission.name}`)
    .sort()
    .join('\n');
}

/** A topic's path or another object's title. The OID tells namesakes apart, and stands alone where the title can't be read. */
async function nameOf(wcm: ReadingClient, oid: string, withPath: boolean): Promise<string> {
  if (oid === '') return '';
  const titles = new Map<string, string>();
  for (let next: string | undefined = oid; next && !titles.has(next);) {
    const data: { title: string; topic?: string | null } | undefined = await wcm
      .get({ oid: next, attributeKeys: ['title', 'topic'] })
      .catch(() => undefined);
    if (data) titles.set(next, data.title);
    next = withPath ? (data?.topic ?? undefined) : undefined;
  }
  return titles.size > 0 ? `${[...titles.values()].reverse().join(' › ')} (OID ${oid})` : `OID ${oid}`;
}

/** The attributes that a version had otherwise, for showing and not for saving. `from` is that version's value. */
export async function propertiesChanged(
  wcm: ReadingClient,
  { oid }: ObjectSummary,
  since: Version,
): Promise<PropertyChange[]> {
  const { attributes, ownAttributes } = await wcm.describe();
  const standard: Attribute[] = attributes
    .filter((key) => !BOOKKEEPING.has(key))
    .map((key) => ({ key, kind: MANUAL_KINDS[key] ?? 'text', isReference: key === 'topic' || key === 'template' }));
  const own: Attribute[] = ownAttributes.map(({ name, type }) => ({
    key: name,
    kind: KINDS[type] ?? 'readOnly',
    isReference: type === 'ObjectId',
  }));

  /** Undefined for an attribute that the server withholds, and '' for one that this version can't have. */
  async function textsOf(version?: Version): Promise<(attribute: Attribute) => string | undefined> {
    const names = own.length > 0 ? await ownNames(wcm, oid, version) : [];
    const keys = [...standard, ...own.filter(({ key }) => names?.includes(key) ?? true)].map(({ key }) => key);
    const values = await readAttributes(wcm, oid, keys, version);
    return (attribute) => {
      const { key } = attribute;
      if (!keys.includes(key)) return '';
      const isGiven = NEVER_EMPTY.includes(key) ? Boolean(values.get(key)) : values.has(key);
      return isGiven ? comparableText(attribute, values.get(key)) : undefined;
    };
  }

  const [then, now] = await Promise.all([textsOf(since), textsOf()]);
  async function changeOf(attribute: Attribute): Promise<PropertyChange[]> {
    const { key, kind, isReference } = attribute;
    const [from, value] = [then(attribute), now(attribute)];
    if (from === undefined || value === undefined) return [{ key, kind, from: '', value: '', uncompared: true }];
    if (from === value) return [];
    if (!isReference) return [{ key, kind, from, value }];
    const withPath = key === 'topic';
    return [{ key, kind: 'text', from: await nameOf(wcm, from, withPath), value: await nameOf(wcm, value, withPath) }];
  }
  return (await Promise.all([...standard, ...own].map(changeOf))).flat();
}
