import type { ServerDescription } from './binding/describe';
import type { CallOptions } from './connection';
import type { CallArguments } from './messages';
import { entriesOf, type PagingOptions, rowsOf } from './paging';
import { type DEFAULT_ATTRIBUTE_KEYS, OPERATION_NAMES, type OperationName } from './schema/operations';
import { type ClientOptions, Session } from './session';
import type { AnyAttributeKey, Arguments, LogEntry, ObjectData, Result } from './types';

type Method<N extends OperationName> =
  object extends Arguments<N>
    ? (args?: Arguments<N>, options?: CallOptions) => Promise<Result<N>>
    : (args: Arguments<N>, options?: CallOptions) => Promise<Result<N>>;

type WithKeys<N extends OperationName, K> = Omit<Arguments<N>, 'attributeKeys'> & { attributeKeys?: readonly K[] };
type DefaultKey = (typeof DEFAULT_ATTRIBUTE_KEYS)[number];

/** The manual's methods, each taking its parameters by name. A write is never repeated after an unclear failure. */
export type WcmClient = { [N in Exclude<OperationName, 'get' | 'filter'>]: Method<N> } & {
  get: <K extends AnyAttributeKey = DefaultKey>(
    args: WithKeys<'get', K>,
    options?: CallOptions,
  ) => Promise<ObjectData<K>>;
  filter: <K extends AnyAttributeKey = DefaultKey>(
    args?: WithKeys<'filter', K>,
    options?: CallOptions,
  ) => Promise<ObjectData<K>[]>;
  /** All rows of a search, fetched as they are needed. */
  iterateFilter: <K extends AnyAttributeKey = DefaultKey>(
    args?: WithKeys<'filter', K>,
    options?: PagingOptions,
  ) => AsyncIterableIterator<ObjectData<K>>;
  /** An object's whole log, the newest entry first. */
  iterateLog: (args: { oid: string }, options?: PagingOptions) => AsyncIterableIterator<LogEntry>;
  /** What the server's WSDL offers. It is loaded with the first call, and asked for again if that failed. */
  describe: (options?: CallOptions) => Promise<ServerDescription>;
  /** The time by the server's clock, to about a second, as its last reply gave it. Before any reply, this computer's. */
  serverTime: () => Date;
};

/** Sends nothing until the first call, which logs in. Call `logout` at the end to free the licence. */
export function createClient(options: ClientOptions): WcmClient {
  const session = new Session(options);
  const methods = OPERATION_NAMES.map((name) => [
    name,
    (args?: CallArguments, callOptions?: CallOptions) => session.call(name, args, callOptions),
  ]);
  return {
    ...Object.fromEntries(methods),
    iterateFilter: (args = {}, paging = {}) => rowsOf(session, args, paging),
    iterateLog: ({ oid }, paging = {}) => entriesOf(session, oid, paging),
    describe: (callOptions) => session.describe(callOptions),
    serverTime: () => session.serverTime(),
  } as WcmClient;
}
