import { EditingError, hasProblem } from '../../../editing/entry/context';
import { FormatError } from '../../../formats/format-error';
import { SoapError, TransportError, UnsupportedError, WcmFault } from '../../../wcm';
import { formatDate, t } from '../../i18n';
import { errors } from '../../i18n/en/errors';

export interface ErrorDescription {
  message: string;
  /** What to do next, where the message doesn't say. */
  advice?: string;
  details: string[];
}

/** To someone who `isSignedIn`, a refusal can't be about what they have typed. */
export function describeError(error: unknown, isSignedIn = true): ErrorDescription {
  if (error instanceof EditingError) return describeEditingError(error);
  if (error instanceof FormatError) return { message: t(`errors.format.${error.problem}`), details: [error.message] };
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
  if (error instanceof TransportError && error.status === 429) return { message: t('errors.tooManySignIns'), details };
  if (error instanceof TransportError && error.problem === 'unauthorized' && isSignedIn)
    return { message: t('errors.signInEnded'), details };
  if (error instanceof TransportError && error.problem === 'refused' && error.status === 404)
    return { message: t('errors.noEndpoint'), details };
  if (error instanceof TransportError && error.status === 500 && /^(not-xml|no-envelope)$/.test(error.problem))
    return { message: t('errors.serverError'), details };
  if (error instanceof Error && /^Loading (CSS )?chunk|importScripts/.test(error.message))
    return { message: t('errors.notLoaded'), details };
  if (error instanceof TransportError) return { message: t(`errors.transport.${error.problem}`), details };
  if (error instanceof UnsupportedError) return { message: t('errors.unsupported'), details };
  return { message: t('errors.unexpected'), advice: t('errors.tellAdministrator'), details };
}

/** The cause speaks first where the server or the network is to blame; our sentence then says where the user's work is. */
function describeEditingError({
  problem,
  details: { cause, title, who, when, copyKept, limit },
}: EditingError): ErrorDescription {
  const own = [
    t(`errors.editing.${problem}`, { title, who, limit, when: formatDate(when) }),
    copyKept && t('errors.copyKept'),
  ];
  if (cause === undefined) return { message: sentences(own), details: [] };
  const inner = describeError(cause);
  if (
    !(cause instanceof SoapError || cause instanceof EditingError || cause instanceof FormatError) ||
    problem === 'exportFailed'
  )
    return { message: sentences(own), details: inner.details };
  // One sentence about the outcome is enough.
  const repeats =
    problem.startsWith('checkIn') && (hasProblem(cause, 'notCarriedOut') || hasProblem(cause, 'outcomeUnknown'));
  return { ...inner, advice: sentences([...own, !repeats && inner.advice]) };
}

function sentences(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
