import { expose } from 'comlink';
import { keepFormatErrors } from './format-error-transfer';
import { runFormat } from './run-format';

keepFormatErrors();
expose(runFormat);
