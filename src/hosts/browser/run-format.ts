import * as core from '../../formats/core';

type Functions = Partial<Record<string, (...args: unknown[]) => unknown>>;

export async function runFormat(name: string, args: unknown[]): Promise<unknown> {
  const functions = name in core ? core : await import(/* webpackChunkName: "converters" */ '../../formats/converters');
  return (functions as unknown as Functions)[name]?.(...args);
}
