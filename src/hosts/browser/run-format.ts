import * as core from '../../formats/core';
import { fromBlob, inFields } from './large-bytes';

type Functions = Partial<Record<string, (...args: unknown[]) => unknown>>;

export async function runFormat(name: string, args: unknown[]): Promise<unknown> {
  const functions = name in core ? core : await import(/* webpackChunkName: "converters" */ '../../formats/converters');
  return (functions as unknown as Functions)[name]?.(
    ...(await Promise.all(args.map((arg) => inFields(arg, fromBlob)))),
  );
}
