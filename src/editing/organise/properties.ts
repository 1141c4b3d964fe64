import type { ObjectDataInput } from '../../wcm';
import type { EditingContext, ReadingClient } from '../context';
import { EditingError } from '../editing-error';
import { changedMeanwhile } from '../server/changed-meanwhile';
import { fromFieldText } from '../server/dates';
import { isFileName, requireFreeFileName } from '../server/file-names';
import { exclusively, write } from '../server/guard';
import { type ObjectSummary, readObject } from '../server/objects';
import { KINDS, type Property, type PropertyChange, type PropertyKind, STANDARD_PROPERTIES, toText } from './property';
import { ownNames, readAttributes } from './read-attributes';

export type { Property, PropertyChange };

const LARGEST = { int: 2 ** 31 - 1, long: Number.MAX_SAFE_INTEGER };

export function isNumeric(kind: PropertyKind): boolean {
  return kind === 'number' || kind in LARGEST;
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

async function withValues(wcm: ReadingClient, oid: string, properties: Omit<Property, 'value'>[]): Promise<Property[]> {
  const data: Record<string, unknown> =
    properties.length > 0 ? await wcm.get({ oid, attributeKeys: properties.map(({ key }) => key) }) : {};
  return properties.map(({ key, kind }) => ({ key, kind, value: toText(kind, data[key]) }));
}

export async function readProperties(wcm: ReadingClient, object: ObjectSummary): Promise<Property[]> {
  const { attributes, ownAttributes } = await wcm.describe();
  const names = ownAttributes.length > 0 ? await ownNames(wcm, object.oid) : [];
  const wanted: Omit<Property, 'value'>[] = [
    ...Object.entries(STANDARD_PROPERTIES)
      .filter(([key]) => (attributes as string[]).includes(key))
      .map(([key, kind]) => ({ key, kind })),
    ...ownAttributes
      .filter(({ name }) => names?.includes(name) ?? true)
      .map(({ name, type }) => ({ key: name, kind: KINDS[type] ?? 'readOnly' })),
  ];
  const values = await readAttributes(
    wcm,
    object.oid,
    wanted.map(({ key }) => key),
  );
  return wanted
    .filter(({ key }) => values.has(key))
    .map(({ key, kind }) => ({ key, kind, value: toText(kind, values.get(key)) }));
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
  if (kind === 'fileName' && !isFileName(value)) return new EditingError('badFileName', { title: value });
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
  object: ObjectSummary,
  changes: PropertyChange[],
): Promise<void> {
  const { oid, title } = object;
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
  const fileName = left.find(({ kind }) => kind === 'fileName')?.value;
  if (fileName) await requireFreeFileName(context.wcm, object, fileName);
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
