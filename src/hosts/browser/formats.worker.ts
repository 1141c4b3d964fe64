import { expose, transfer } from 'comlink';
import { rememberReadings } from '../../formats/memoize';
import { keepFormatErrors } from './format-error-transfer';
import { inFields, isLarge } from './large-bytes';
import { runFormat } from './run-format';

/** Long enough to type a remark between a check-in's preview and its sending. */
const REMEMBER_MS = 120_000;
let idle: ReturnType<typeof setTimeout> | undefined;

keepFormatErrors();
rememberReadings();
expose(async (name: string, args: unknown[]) => {
  clearTimeout(idle);
  idle = setTimeout(rememberReadings, REMEMBER_MS);
  const given: ArrayBuffer[] = [];
  const result = await inFields(await runFormat(name, args), (value) => {
    if (!isLarge(value)) return value;
    // A copy, since the original may be remembered.
    const copy = value.slice();
    given.push(copy.buffer);
    return copy;
  });
  return given.length > 0 ? transfer(result, given) : result;
});
