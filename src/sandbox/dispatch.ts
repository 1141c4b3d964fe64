import { encodeFault, encodeMessage, type MessageParts } from '../soap/encode';
import { type Message, readMessage } from '../soap/envelope';
import { type OperationName, SoapError, WcmFault } from '../wcm';
import type { Dialect } from '../wcm/binding/dialect';
import { fromWire } from '../wcm/binding/from-wire';
import { WireWriter } from '../wcm/binding/to-wire';
import { isNullable, WCM_NAMESPACE } from '../wcm/schema/model';
import { type OperationDefinition, OPERATIONS } from '../wcm/schema/operations';
import { escapeXml } from '../xml/escape';
import { type Call, fault, type Methods } from './call';
import { administrationMethods } from './methods/administration';
import { deploymentMethods } from './methods/deployment';
import { housekeepingMethods } from './methods/housekeeping';
import { importingMethods } from './methods/importing';
import { managingMethods } from './methods/managing';
import { profileMethods } from './methods/profiles';
import { readingMethods } from './methods/reading';
import { referenceMethods } from './methods/references';
import { stagingMethods } from './methods/staging';
import { workflowMethods } from './methods/workflows';

const METHODS: Methods = {
  ...profileMethods,
  ...workflowMethods,
  ...housekeepingMethods,
  ...referenceMethods,
  ...deploymentMethods,
  ...importingMethods,
  ...administrationMethods,
  ...stagingMethods,
  ...readingMethods,
  ...managingMethods,
};

const QA_WRITES: readonly OperationName[] = [
  'release',
  'reject',
  'destroy',
  'addRemark',
  'forward',
  'generatePage',
  'depublishPage',
];
const SERVER_METHODS: readonly OperationName[] = [
  'getRunlevel',
  'listAllRunlevels',
  'getVIPVersion',
  'getWebsiteNames',
  'logout',
];

export interface SoapAnswer {
  status: number;
  parts: MessageParts;
}

export interface Service {
  dialect: Dialect;
  multiRefs: boolean;
  takeLicence: () => void;
}

export function answer(service: Service, call: Call, request: Uint8Array, charset: string | undefined): SoapAnswer {
  const { dialect } = service;
  try {
    const message = readMessage(request, dialect.schema, charset);
    const { name: wireName, ns } = message.operation;
    const name = [...dialect.operations].find(([, bound]) => bound.wireName === wireName)?.[0] as
      OperationName | undefined;
    const method = name && (METHODS[name] as (call: Call, args: unknown) => unknown);
    if (!method || ns !== WCM_NAMESPACE) throw new SoapError(`There is no method {${ns}}${wireName}.`);
    const { result, writes }: OperationDefinition = OPERATIONS[name];
    requireAvailable(call, name, writes);
    const args = readArguments(dialect, name, message);
    if (writes) service.takeLicence();
    const value = writes ? call.store.transaction(() => method(call, args)) : method(call, args);
    const type = dialect.schema.operations.get(wireName)?.result;
    const fields = type ? [{ name: `${wireName}Result`, type }] : [];
    const values =
      result && type ? { [`${wireName}Result`]: new WireWriter(dialect).write(value, result, type, 'result') } : {};
    return {
      status: 200,
      parts: encodeMessage(dialect.schema, `${wireName}Response`, fields, values, service.multiRefs),
    };
  } catch (error) {
    return { status: 500, parts: faultFor(error) };
  }
}

function requireAvailable({ store, view }: Call, name: OperationName, writes = false): void {
  const needed = writes ? 10 : SERVER_METHODS.includes(name) ? 0 : 8;
  if (store.data.runlevel < needed)
    throw fault('RunlevelException', `'${name}' needs run level ${needed}; the website is at ${store.data.runlevel}.`);
  if (writes && name !== 'changePassword' && view !== 'edit' && !(view === 'qa' && QA_WRITES.includes(name))) {
    throw fault('ActionNotPermittedException', `'${name}' is not possible in the ${view} view.`);
  }
}

function readArguments(dialect: Dialect, name: OperationName, { operation, decode }: Message): Record<string, unknown> {
  const { parameters }: OperationDefinition = OPERATIONS[name];
  const placements = dialect.operations.get(name)?.parameters ?? new Map<string, never>();
  const unknown = operation
    .elements()
    .find((element) => ![...placements.values()].some((place) => place.name === element.name));
  if (unknown) throw new SoapError(`${operation.name} has no parameter ${unknown.name}.`);
  return Object.fromEntries(
    Object.entries(parameters).map(([key, type]) => {
      const place = placements.get(key);
      const element = place && operation.element(place.name);
      const value = fromWire(dialect, element ? decode(element, place.type) : null, type);
      if (value === null && !isNullable(type))
        throw fault('VipApiException', `The parameter '${key}' must not be null.`);
      return [key, value];
    }),
  );
}

function faultFor(error: unknown): MessageParts {
  const code =
    error instanceof WcmFault
      ? `tns:Server.${error.exception}`
      : error instanceof SoapError
        ? 'soapenv:Client'
        : 'tns:Server.UnexpectedException';
  const { message } = error as Error;
  const detailXml = ['The sandbox could not carry out the request.', message]
    .map((text, index) => `<tns:message sequenceNo="${index}">${escapeXml(text)}</tns:message>`)
    .join('');
  return encodeFault(WCM_NAMESPACE, { code, message, actor: 'Vip-Content-Manager-API', detailXml });
}
