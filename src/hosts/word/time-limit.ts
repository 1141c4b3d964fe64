export const ANSWER_LIMIT_MS = 20_000;
/** For calls in which Word writes or opens a whole file before it answers. */
export const WHOLE_FILE_LIMIT_MS = 90_000;

export class NoAnswerError extends Error {
  constructor(limitMs: number) {
    super(`Word did not answer within ${limitMs / 1000} seconds.`);
  }
}

/** Word may never answer. The call itself can't be cancelled, and may still take effect. */
export function inTime<T>(call: Promise<T>, limitMs = ANSWER_LIMIT_MS): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new NoAnswerError(limitMs)), limitMs);
    void call.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
