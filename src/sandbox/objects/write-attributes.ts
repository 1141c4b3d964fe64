import type { ObjectData } from '../../wcm';
import { readable, requireArea } from '../users/access';
import { type Call, fault } from '../call';
import { requireKnownAttribute } from './read-attributes';
import { head } from './revisions';
import type { Attributes } from '../data/site-data';
import { ATTRIBUTE_SETS, compatibleTypes, OBJECT_CATEGORIES, objectType } from '../data/website';

export type GivenAttributes = Partial<ObjectData> & Record<string, unknown>;

const CHANGEABLE = new Set([
  'deploymentHint',
  'description',
  'directRelease',
  'editEMailReceivers',
  'expireDate',
  'keywords',
  'locale',
  'objectCategory',
  'pendingReleaseDate',
  'QAEMailReceivers',
  'releaseEMailReceivers',
  'subtitle',
  'targetGroup',
  'template',
  'title',
]);

/** The attributes after a change, or a fault that names the one that can't be set. */
export function withAttributes(call: Call, current: Attributes, given: GivenAttributes): Attributes {
  const { objectType: newType, ...rest } = given;
  const next = { ...current, ...rest, objectType: newType?.name ?? current.objectType };
  if (!compatibleTypes(current.objectType).some(({ name }) => name === next.objectType)) {
    throw fault('AttributeException', `A ${current.objectType} can't become a ${next.objectType}.`);
  }
  const category = next.objectCategory ?? undefined;
  if (category !== undefined && !Object.hasOwn(OBJECT_CATEGORIES, category))
    throw fault('AttributeException', `There is no object category '${category}'.`);
  const own = {
    ...ATTRIBUTE_SETS[objectType(next.objectType).attributeSetName ?? ''],
    ...OBJECT_CATEGORIES[category ?? ''],
  };
  for (const key of Object.keys(rest)) {
    requireKnownAttribute(key);
    if (!CHANGEABLE.has(key) && !(key in own))
      throw fault('AttributeException', `The attribute '${key}' can't be set for this object.`);
  }
  if (!next.title.trim()) throw fault('AttributeException', 'The title must not be empty.');
  if (/[/\\?#]/.test(given.deploymentHint ?? ''))
    throw fault('AttributeException', 'The file name must not contain / \\ ? or #.');
  if (given.directRelease) requireArea(call, 'DIRECT_RELEASE');
  if (given.template && !objectType(head(readable(call, given.template)).attributes.objectType).template) {
    throw fault('AttributeException', `Object '${given.template}' is not a template.`);
  }
  return next;
}
