import type { MANUAL_TYPES } from './schema/manual-types';
import type { OPEN_TYPES } from './schema/open-types';
import type { OperationName, OPERATIONS } from './schema/operations';

type Types = typeof MANUAL_TYPES & typeof OPEN_TYPES;
export type TypeName = keyof Types;

interface Scalars {
  string: string;
  token: string;
  int: number;
  long: number;
  boolean: boolean;
  dateTime: Date;
  base64Binary: Uint8Array;
  anyType: unknown;
  ObjectId: string;
  Key: string;
  Filter: Filter;
}

type Fields<N extends TypeName> = Types[N] extends { base: infer B extends TypeName }
  ? Fields<B> & Types[N]['fields']
  : Types[N]['fields'];
type Nullable<F> = { [K in keyof F]: F[K] extends `${string}?` ? K : never }[keyof F];

/** What a type in the tables is in a result. */
export type Value<T> = T extends `${infer I}?`
  ? Value<I> | null
  : T extends `${infer I}[]`
    ? Value<I>[]
    : T extends keyof Scalars
      ? Scalars[T]
      : T extends TypeName
        ? Struct<T>
        : never;

/** A value of one of the manual's types. */
export type Struct<N extends TypeName> = { -readonly [K in keyof Fields<N>]: Value<Fields<N>[K]> } & {
  /** Set where the value is of a derived type, such as a `Group` in place of a `Principal`. */
  $type?: TypeName;
  /** Fields that this server has beyond the usual ones, under the server's names. */
  extra?: Record<string, unknown>;
};

/** What a type in the tables is as an argument: any field may be left out. */
export type Input<T> = T extends `${infer I}?`
  ? Input<I> | null
  : T extends `${infer I}[]`
    ? readonly Input<I>[]
    : T extends keyof Scalars
      ? Scalars[T]
      : T extends 'ObjectData'
        ? ObjectDataInput
        : T extends 'ObjectType' | 'ObjectState' | 'Permission' | 'User'
          ? string | StructInput<T>
          : T extends TypeName
            ? StructInput<T>
            : never;

export type StructInput<N extends TypeName> = { [K in keyof Fields<N>]?: Input<Fields<N>[K]> } & Pick<
  Struct<N>,
  '$type' | 'extra'
>;

/** Attributes to set, the website's own included. Without `attributeKeys`, all that are given are set. */
export interface ObjectDataInput extends StructInput<'ObjectData'> {
  [attribute: string]: unknown;
}

/** A search condition. Build one with `filters`. */
export interface Filter {
  $type: TypeName & `${string}Filter`;
  [field: string]: unknown;
}

type Attributes = Fields<'ObjectData'>;
export type AttributeKey = Exclude<keyof Attributes, 'attributeKeys'>;
/** One of the manual's attributes, or one of the website's own. */
export type AnyAttributeKey = AttributeKey | (string & {});

/** The attributes `K` of an object. Those that may be null are missing where the server did not set them. */
export type ObjectData<K extends string = AttributeKey> = {
  [A in Exclude<K & AttributeKey, Nullable<Attributes>>]: Value<Attributes[A]>;
} & { [A in K & Nullable<Attributes>]?: Value<Attributes[A]> } & Partial<Record<Exclude<K, AttributeKey>, unknown>>;

type Parameters<N extends OperationName> = (typeof OPERATIONS)[N]['parameters'];

export type Arguments<N extends OperationName> = {
  [K in Exclude<keyof Parameters<N>, Nullable<Parameters<N>>>]: Input<Parameters<N>[K]>;
} & { [K in Nullable<Parameters<N>>]?: Input<Parameters<N>[K]> };

/** The arguments as a server receives them. */
export type ReceivedArguments<N extends OperationName> = { [K in keyof Parameters<N>]: Value<Parameters<N>[K]> };

export type ResultType<N extends OperationName> = (typeof OPERATIONS)[N] extends { result: infer R } ? R : undefined;
export type Result<N extends OperationName> = ResultType<N> extends string ? Value<ResultType<N>> : undefined;

export type Acl = Struct<'Acl'>;
export type AclEntry = Struct<'AclEntry'>;
export type Activity = Struct<'Activity'>;
export type AttributeSet = Struct<'AttributeSet'>;
export type DeploymentJobInfo = Struct<'DeploymentJobInfo'>;
export type DeploymentSystem = Struct<'DeploymentSystem'>;
export type FunctionalArea = Struct<'FunctionalArea'>;
export type Group = Struct<'Group'>;
export type GroupRole = Struct<'GroupRole'>;
export type KernelVersion = Struct<'KernelVersion'>;
export type Link = Struct<'Link'>;
export type LinkInfo = Struct<'LinkInfo'>;
export type Locale = Struct<'Locale'>;
export type LogEntry = Struct<'LogEntry'>;
export type ObjectCategory = Struct<'ObjectCategory'>;
export type ObjectState = Struct<'ObjectState'>;
export type ObjectType = Struct<'ObjectType'>;
export type Permission = Struct<'Permission'>;
export type Principal = Struct<'Principal'>;
export type Role = Struct<'Role'>;
export type Runlevel = Struct<'Runlevel'>;
export type Transition = Struct<'Transition'>;
export type User = Struct<'User'>;
export type Version = Struct<'Version'>;
export type Workflow = Struct<'Workflow'>;
export type WorkflowNavigationInfo = Struct<'WorkflowNavigationInfo'>;
export type DeploymentWaitInfo = StructInput<'DeploymentWaitInfo'>;
export type EMailInfo = StructInput<'EMailInfo'>;
export type MultiImportPart = StructInput<'MultiImportPart'>;
export type Sort = StructInput<'Sort'>;
