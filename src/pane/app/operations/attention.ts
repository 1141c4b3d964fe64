import type { Notice, NoticeCode } from '../../../editing/entry/context';
import { isWarning } from '../../../editing/entry/status';

const NEEDS_ATTENTION: NoticeCode[] = [
  'doneDespiteFault',
  'objectFailed',
  'partLeft',
  'offlineNotNoted',
  'exportFallback',
  'bindingNotSaved',
  'lockLeft',
  'queued',
  'resumed',
  'restQueued',
  'outboxNeedsYou',
  'outboxRefused',
  'handedOver',
  'commandUnbound',
  'commandNotNow',
  'notSubmitted',
  'notSent',
  'notSentCopyKept',
];

export const needsAttention = ({ code, statements = [] }: Notice): boolean =>
  NEEDS_ATTENTION.includes(code) || statements.some(isWarning);
