import type { EditingContext } from './context';
import type { QuestionOf } from './messages';

/** True if there is nothing to warn of, or the user wants to go on. */
export async function mayGoOn(
  context: EditingContext,
  question: Omit<QuestionOf<'warnings'>, 'kind' | 'choices'>,
): Promise<boolean> {
  if (question.warnings.length === 0) return true;
  return Boolean(await context.ask({ kind: 'warnings', ...question, choices: ['goOn'] }));
}
