import { expose, transfer } from 'comlink';
import { keepFormatErrors } from './format-error-transfer';
import { isLarge } from './large-bytes';
import { runFormat } from './run-format';

keepFormatErrors();
expose(async (name: string, args: unknown[]) => {
  const result = await runFormat(name, args);
  return isLarge(result) ? transfer(result, [result.buffer]) : result;
});
