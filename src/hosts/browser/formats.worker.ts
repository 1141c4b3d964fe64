import { expose, transfer } from 'comlink';
import { rememberReadings } from '../../formats/remembered';
import { keepFormatErrors } from './format-error-transfer';
import { isLarge } from './large-bytes';
import { runFormat } from './run-format';

/** Long enough to type a remark between a check-in's preview and its sending. */
const REMEMBER_MS = 120_000;
let idle: ReturnType<typeof setTimeout> | undefined;

keepFormatErrors();
rememberReadings();
expose(async (name: string, args: unknown[]) => {
  clearTimeout(idle);
  idle = setTimeout(rememberReadings, REMEMBER_MS);
  const result = await runFormat(name, args);
  if (!isLarge(result)) return result;
  // What is remembered may share the memory that is given away here.
  rememberReadings();
  return transfer(result, [result.buffer]);
});
