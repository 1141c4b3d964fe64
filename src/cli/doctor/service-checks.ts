import { formatOfType, typeForNew } from '../../editing/server/content-format';
import { WORD_CONTENT_TYPE } from '../../formats/docx/package/namespaces';
import {
  type FieldReport,
  type ObjectType,
  OPERATION_NAMES,
  type OperationName,
  type ServerDescription,
  type TypeReport,
} from '../../wcm';
import type { Finding } from './finding';

const MAIN_JOB: OperationName[] = [
  'get',
  'filter',
  'getContent',
  'checkOut',
  'checkIn',
  'undoCheckOut',
  'submit',
  'getLastLogEntries',
  'getVersionList',
  'logout',
];

export function wsdlFinding({ hasWsdl }: ServerDescription): Finding {
  if (hasWsdl) return { check: 'WSDL', status: 'ok', summary: 'Field and parameter names are taken from the WSDL.' };
  return {
    check: 'WSDL',
    status: 'warning',
    summary: 'The server gives no WSDL that can be read, so default names are assumed.',
    remedy: 'Let GET requests for ?WSDL through, or name the fields that differ with --field.',
  };
}

export function methodFinding({ missingMethods, hasWsdl }: ServerDescription): Finding {
  const check = 'Methods';
  const needed = missingMethods.filter((name) => MAIN_JOB.includes(name));
  if (missingMethods.length === 0)
    return { check, status: 'ok', summary: `All ${OPERATION_NAMES.length} are ${hasWsdl ? 'offered' : 'assumed'}.` };
  const details = [missingMethods.join(', ')];
  const remedy = 'WCM WebServices 9.5 has them all: check the server’s version and the address.';
  return needed.length > 0
    ? { check, status: 'failure', summary: `The main job needs ${needed.join(', ')}.`, details, remedy }
    : {
        check,
        status: 'warning',
        summary: `${missingMethods.length} are missing; the pane hides what needs them.`,
        details,
        remedy,
      };
}

function describeField({ name, wireName, basis }: FieldReport): string {
  if (!wireName) return `${name} has no field`;
  return wireName === name ? name : `${name}=${wireName} (by ${String(basis)})`;
}

function describeType({ name, wireName, fields, extra }: TypeReport): string {
  const kept = extra.length > 0 ? `; kept as extra: ${extra.join(', ')}` : '';
  return `${name}${wireName === name ? '' : ` as ${String(wireName)}`}: ${fields.map(describeField).join(', ') || 'no fields'}${kept}`;
}

function doubtsAbout({ name: type, fields }: TypeReport): Finding[] {
  return fields.flatMap(({ name, wireName, basis, candidates }): Finding[] => {
    const check = `Field ${type}.${name}`;
    if (!candidates && (basis !== 'setting' || wireName)) return [];
    const summary = candidates
      ? `It is ambiguous among ${candidates.join(', ')}; ${wireName ? `${wireName} is used` : 'none is used'}.`
      : 'The setting names no field of the server, so none is used.';
    return [{ check, status: 'warning', summary, remedy: `Name it with --field ${type}.${name}=NAME.` }];
  });
}

export function bindingFindings({ openTypes }: ServerDescription): Finding[] {
  const present = openTypes.filter(({ wireName }) => wireName);
  const absent = openTypes.filter(({ wireName }) => !wireName).map(({ name }) => name);
  const details = [
    ...present.map(describeType),
    ...(absent.length > 0 ? [`Not on this server: ${absent.join(', ')}`] : []),
  ];
  return [
    { check: 'Open types', status: 'ok', summary: `${present.length} are bound.`, details },
    ...present.flatMap(doubtsAbout),
  ];
}

export function objectTypeFinding(types: ObjectType[], isComplete: boolean): Finding {
  const check = 'Object types';
  const named = (inWord: boolean): string =>
    types
      .filter((type) => (formatOfType(type) !== 'file') === inWord)
      .map(({ name }) => name)
      .join(', ');
  const details = [`As files: ${named(false) || 'none'}`];
  if (!isComplete) details.push('This user may not list the types, so only those that objects have are known.');
  if (typeForNew(types, 'docx')) return { check, status: 'ok', summary: `Word can edit ${named(true)}.`, details };
  return {
    check,
    status: 'warning',
    summary: `There is no type for .docx files, so Word documents can’t be created or edited in Word. Word can edit ${named(true) || 'none of them'}.`,
    details,
    remedy: `In the Admin client, add an object type with the suffix docx and the MIME type ${WORD_CONTENT_TYPE}.document.`,
  };
}
