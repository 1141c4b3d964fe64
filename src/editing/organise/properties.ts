import { formatLocale, isFault, type Locale, type ObjectDataInput, type Version } from '../../wcm';
import type { EditingContext, ReadingClient } from '../context';
import { EditingError } from '../editing-error';
import { changedMeanwhile } from '../server/changed-meanwhile';
import { fromFieldText, realDate, toFieldText } from '../server/dates';
import { exclusively, write } from '../server/guard';
import { type ObjectSummary, readObject } from '../server/objects';
import { valueText } from './value-text';

export type PropertyKind =
  'text' | 'lines' | 'list' | 'addresses' | 'locale' | 'date' | 'number' | 'int' | 'long' | 'boolean' | 'readOnly';

/** An attribute as a form has it: as text. */
export interface Property {
  key: string;
  kind: PropertyKind;
  value: string;
}

/** `value` is the new one. */
export interface PropertyChange extends Property {
  from: string;
  /** The field's name as the user saw it, for an error to name it by. */
  label?: string;
}

export const STANDARD_PROPERTIES = {
  title: 'text',
  subtitle: 'text',
  description: 'lines',
  keywords: 'list',
  locale: 'locale',
  expireDate: 'date',
  editEMailReceivers: 'addresses',
  QAEMailReceivers: 'addresses',
  releaseEMailReceivers: 'addresses',
} as const;

const KINDS: Partial<Record<string, PropertyKind>> = {
  ...{ string: 'text', 'string[]': 'list', dateTime: 'date', boolean: 'boolean', Locale: 'locale' },
  ...{ int: 'int', long: 'long', double: 'number', float: 'number' },
} as const;

const LARGEST = { int: 2 ** 31 - 1, long: Number.MAX_SAFE_INTEGER };

export function isNumeric(kind: PropertyKind): boolean {
  return kind === 'number' || kind in LARGEST;
}

function toText(kind: PropertyKind, value: unknown): string {
  if (value instanceof Date && kind === 'date') return realDate(value) ? toFieldText(value) : '';
  if (Array.isArray(value) && kind === 'list') return value.join('\n');
  return value && kind === 'locale' ? formatLocale(value as Locale) : valueText(value);
}

function fromText({ kind, value }: Property): unknown {
  if (kind === 'list' || kind === 'addresses')
    return value
      .split(kind === 'list' ? '\n' : /[,;\n]|(?<=@\S+)\s/)
      .map((item) => item.trim())
      .filter(Boolean);
  if (kind === 'boolean') return value === 'true';
  if (value === '') return null;
  return kind === 'date' ? new Date(value) : isNumeric(kind) ? Number(value) : value;
}

async function withValues(
  wcm: ReadingClient,
  oid: string,
  properties: Omit<Property, 'value'>[],
  version?: Version,
): Promise<Property[]> {
  const data: Record<string, unknown> =
    properties.length > 0 ? await wcm.get({ oid, version, attributeKeys: properties.map(({ key }) => key) }) : {};
  return properties.map(({ key, kind }) => ({ key, kind, value: toText(kind, data[key]) }));
}

/** The names in the object's attribute set and category, where the server tells them. */
async function ownNames(wcm: ReadingClient, { oid, type }: ObjectSummary): Promise<string[] | undefined> {
  try {
    const [sets, categories, { objectCategory }] = await Promise.all([
      wcm.getAttributeSets(),
      wcm.getObjectCategories(),
      wcm.get({ oid, attributeKeys: ['objectCategory'] }),
    ]);
    const relevant = [
      ...sets.filter(({ name }) => name === type.attributeSetName),
      ...categories.filter(({ name }) => name === objectCategory),
    ];
    return relevant.some(({ attributeNames }) => attributeNames.length === 0)
      ? undefined
      : relevant.flatMap(({ attributeNames }) => attributeNames);
  } catch {
    return undefined;
  }
}

/** An attribute that the server refuses is left out, and the others are still read. */
async function readable(wcm: ReadingClient, oid: string, properties: Omit<Property, 'value'>[]): Promise<Property[]> {
  try {
    return await withValues(wcm, oid, properties);
  } catch (error) {
    if (!isFault(error, 'AttributeException')) throw error;
    const middle = properties.length >> 1;
    return middle === 0
      ? []
      : (
          await Promise.all(
            [properties.slice(0, middle), properties.slice(middle)].map((half) => readable(wcm, oid, half)),
          )
        ).flat();
  }
}

export async function readProperties(wcm: ReadingClient, object: ObjectSummary): Promise<Property[]> {
  const { attributes, ownAttributes } = await wcm.describe();
  const names = ownAttributes.length > 0 ? await ownNames(wcm, object) : [];
  return readable(wcm, object.oid, [
    ...Object.entries(STANDARD_PROPERTIES)
      .filter(([key]) => (attributes as string[]).includes(key))
      .map(([key, kind]) => ({ key, kind })),
    ...ownAttributes
      .filter(({ name }) => names?.includes(name) ?? true)
      .map(({ name, type }) => ({ key: name, kind: KINDS[type] ?? 'readOnly' })),
  ]);
}

/** Those that a version had otherwise. `from` is that version's value. */
export async function propertiesChanged(
  wcm: ReadingClient,
  object: ObjectSummary,
  since: Version,
): Promise<PropertyChange[]> {
  const now = await readProperties(wcm, object);
  const then = await withValues(wcm, object.oid, now, since);
  return now
    .map((property, index) => ({ ...property, from: then[index]?.value ?? '' }))
    .filter(({ value, from }) => value !== from);
}

/** The entries of a list of recipients that are no e-mail addresses. */
export function badAddresses(list: string): string[] {
  const entries = fromText({ key: '', kind: 'addresses', value: list }) as string[];
  return entries.filter((entry) => !/^[^\s@<>]+@[^\s@<>.]+(\.[^\s@<>.]+)*$/.test(entry));
}

/** Why a value can't be saved, if it can't. */
export function problemWith({ key, kind, value, label }: Omit<PropertyChange, 'from'>): EditingError | undefined {
  const title = label ?? key;
  if (key === 'title' && value.trim() === '') return new EditingError('noTitle');
  if (value === '') return undefined;
  const [address] = kind === 'addresses' ? badAddresses(value) : [];
  if (address) return new EditingError('badAddress', { title: address });
  if (kind === 'date' && !fromFieldText(value)) return new EditingError('badDate', { title });
  const number = value.trim() === '' ? NaN : Number(value);
  if (isNumeric(kind) && !Number.isFinite(number)) return new EditingError('badNumber', { title });
  if ((kind === 'int' || kind === 'long') && !(Number.isInteger(number) && Math.abs(number) <= LARGEST[kind]))
    return new EditingError('badWholeNumber', { title, limit: LARGEST[kind] });
  return undefined;
}

/** The first reason why these changes can't be saved. Undefined if they can. */
export function whyUnsaveable(changes: PropertyChange[]): EditingError | undefined {
  return changes.map(problemWith).find(Boolean);
}

/** Sends only what changed, and nothing if someone else has changed one of the same attributes since it was read. */
export async function applyProperties(
  context: EditingContext,
  { oid, title }: ObjectSummary,
  changes: PropertyChange[],
): Promise<void> {
  const outstanding = async (): Promise<(PropertyChange & { now: string | undefined })[]> => {
    const values = await withValues(context.wcm, oid, changes);
    return changes
      .map((change, index) => ({ ...change, now: values[index]?.value }))
      .filter(
        (change) => change.now !== (change.kind === 'locale' ? change.value : toText(change.kind, fromText(change))),
      );
  };
  const problem = whyUnsaveable(changes);
  if (problem) throw problem;
  const left = await outstanding();
  if (left.some(({ now, from }) => now !== from)) throw changedMeanwhile(await readObject(context, oid));
  const objectData: ObjectDataInput = {
    ...Object.fromEntries(left.map((change) => [change.key, fromText(change)])),
    objectId: oid,
  };
  if (left.length > 0) await write(context, 'change', { objectData }, async () => (await outstanding()).length === 0);
  context.notify({ code: 'propertiesSaved', title: changes.find(({ key }) => key === 'title')?.value ?? title });
}

export function changeProperties(
  context: EditingContext,
  object: ObjectSummary,
  changes: PropertyChange[],
): Promise<boolean> {
  return exclusively(context, `change/${object.oid}`, () => applyProperties(context, object, changes).then(() => true));
}
