import type { MainAction } from '../../editing/status/main-actions';
import type { ObjectSummary } from '../../editing/server/objects';
import { t } from '../i18n';

/** What happens next to an object, and whose turn it is. */
export function nextStep(
  { state, holder, modifiedBy }: ObjectSummary,
  actions: MainAction[],
  inWorkflow: boolean,
): string {
  if (holder === 'other') return t('next.heldByOther', { who: modifiedBy });
  if (inWorkflow && !holder) return t('next.workflow');
  if (actions.includes('release')) return t('next.yourReview');
  if (state === 'edited' && actions.length === 0) return t('next.notYours');
  return t(`next.${state ?? 'unknown'}`);
}
