import { transferHandlers } from 'comlink';
import { FormatError, type FormatProblem } from '../../formats/format-error';

interface Thrown {
  message: string;
  problem: FormatProblem | undefined;
}

/** Comlink passes on only an error's message. Both sides of the worker call this, so that its problem arrives too. */
export function keepFormatErrors(): void {
  const standard = transferHandlers.get('throw');
  transferHandlers.set('throw', {
    canHandle: (value): value is unknown => standard?.canHandle(value) ?? false,
    serialize(thrown) {
      const { message, problem } = (thrown as { value: Thrown }).value;
      return [{ message, problem }, []];
    },
    deserialize(thrown) {
      const { message, problem } = thrown as Thrown;
      throw problem ? new FormatError(problem, message) : new Error(message);
    },
  });
}
