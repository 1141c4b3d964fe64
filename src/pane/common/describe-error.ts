import { SoapError, TransportError, UnsupportedError, WcmFault } from '../../wcm';
import { t } from '../i18n';
import { errors } from '../i18n/en/errors';

export interface ErrorDescription {
  message: string;
  /** What to do next, where the message doesn't say. */
  advice?: string;
  details: string[];
}

export function describeError(error: unknown): ErrorDescription {
  const requestId =
    error instanceof SoapError && error.requestId ? [t('errors.requestId', { id: error.requestId })] : [];
  if (error instanceof WcmFault) {
    const known = error.exception in errors.advice;
    const advice = known
      ? t(`errors.advice.${error.exception as keyof typeof errors.advice}`)
      : t('errors.tellAdministrator');
    return { message: error.message, advice, details: [error.exception, ...error.messages, ...requestId] };
  }
  const details = [error instanceof Error ? error.message : String(error), ...requestId];
  if (error instanceof TransportError) return { message: t(`errors.transport.${error.problem}`), details };
  if (error instanceof UnsupportedError) return { message: t('errors.unsupported'), details };
  return { message: t('errors.unexpected'), advice: t('errors.tellAdministrator'), details };
}
