import { inTime } from './time-limit';

type Start<T> = (done: (result: Office.AsyncResult<T>) => void) => void;

/** Turns a callback of Office's common API into a promise, which fails if Word doesn't answer in time. */
export function officeResult<T>(start: Start<T>, limitMs?: number): Promise<T> {
  return inTime(eventualResult(start), limitMs);
}

/** The same without a time limit. */
export function eventualResult<T>(start: Start<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    start((result) => {
      if (result.status === Office.AsyncResultStatus.Succeeded) resolve(result.value);
      else reject(new Error(`${result.error.message} (${result.error.code})`));
    });
  });
}

export function supports(requirementSet: string, version: string): boolean {
  return Office.context.requirements.isSetSupported(requirementSet, version);
}
