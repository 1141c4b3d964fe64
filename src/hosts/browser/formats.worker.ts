import { expose } from 'comlink';
import * as formats from '../../formats';
import { keepFormatErrors } from './format-error-transfer';

keepFormatErrors();
expose({ ...formats, isRunning: () => true });
