import type { StructInput } from '../../wcm';
import { fault } from '../call';

export const WEBSITE = 'InternetSite';

export interface TypeConfiguration extends StructInput<'ObjectType'> {
  name: string;
  defaultSuffix: string;
  mimeType: string;
}

function type(
  name: string,
  description: string,
  defaultSuffix: string,
  mimeType: string,
  more: StructInput<'ObjectType'> = {},
): TypeConfiguration {
  return {
    topic: false,
    template: false,
    frame: false,
    fileOnCreateNeeded: false,
    ...more,
    name,
    description,
    defaultSuffix,
    mimeType,
  };
}

const article = { attributeSetName: 'Article' };
const picture = { attributeSetName: 'Picture', fileOnCreateNeeded: true };

export const OBJECT_TYPES: readonly TypeConfiguration[] = [
  type('TOPIC', 'Topic', 'html', 'text/html', { topic: true }),
  type('HTML', 'Web page', 'html', 'text/html', article),
  type('TEMPLATE', 'HTML template', 'html', 'text/html', { template: true }),
  type(
    'DOCX',
    'Word document',
    'docx',
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    article,
  ),
  type('DOC', 'Word 97 document', 'doc', 'application/msword', { fileOnCreateNeeded: true }),
  type('TEXT', 'Text file', 'txt', 'text/plain'),
  type('PDF', 'PDF document', 'pdf', 'application/pdf', { fileOnCreateNeeded: true }),
  type('PNG', 'PNG image', 'png', 'image/png', picture),
  type('JPEG', 'JPEG image', 'jpg', 'image/jpeg', picture),
  type('GIF', 'GIF image', 'gif', 'image/gif', picture),
  type('COMPOUND', 'Compound document', 'zip', 'application/zip', { fileOnCreateNeeded: true }),
  type('WORKFLOW', 'Workflow', 'json', 'application/json', { fileOnCreateNeeded: true }),
];

/** The website's own attributes and their types, by attribute set. */
export const ATTRIBUTE_SETS: Record<string, Record<string, string>> = {
  Article: { department: 'string', reviewDate: 'dateTime' },
  Picture: { copyright: 'string' },
};

export const OBJECT_CATEGORIES: Record<string, Record<string, string>> = { Offer: { validDays: 'int' } };

export const OWN_ATTRIBUTES: Record<string, string> = Object.fromEntries(
  [...Object.values(ATTRIBUTE_SETS), ...Object.values(OBJECT_CATEGORIES)].flatMap((set) => Object.entries(set)),
);

export function objectType(name: string | undefined): TypeConfiguration {
  const found = OBJECT_TYPES.find((candidate) => candidate.name === name);
  if (!found) throw fault('AttributeException', `The website has no object type '${String(name)}'.`);
  return found;
}

export function functionalAreaFor(typeName: string): string {
  return typeName === 'WORKFLOW' ? 'WORKFLOW' : objectType(typeName).template ? 'ADVANCED' : 'VIP';
}

export function compatibleTypes(typeName: string): TypeConfiguration[] {
  const { mimeType, template, topic } = objectType(typeName);
  const familyOf = (type: string): string => (type.includes('word') ? 'word' : type);
  return OBJECT_TYPES.filter(
    (other) =>
      familyOf(other.mimeType) === familyOf(mimeType) && other.template === template && (other.topic || !topic),
  );
}

export const DEPLOYMENT_SYSTEMS = ['edit', 'qa', 'prod'].map((view) => ({ name: `${WEBSITE}_${view}`, type: view }));

export function deploymentSystem(name: string): { name: string; type: string } {
  const found = DEPLOYMENT_SYSTEMS.find((system) => system.name === name);
  if (!found) throw fault('ObjectNotFoundException', `There is no deployment system '${name}'.`);
  return found;
}
