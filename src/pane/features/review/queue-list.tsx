import type { ReactElement } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { formatDate, t } from '../../i18n';
import type { ObjectPages } from '../../state/queries/object-pages';
import { SelectableList } from './selectable-list';
import { useRound } from './use-round';

/** Submitting is an object's last change, so its own attributes tell who and when, and no log is read. */
export function QueueList(list: { pages: ObjectPages; label: string; empty: string | undefined }): ReactElement {
  const round = useRound();
  const byline = (object: ObjectSummary): string => {
    const by = t(object.state === 'deleted' ? 'desk.deletionBy' : 'desk.submittedBy', {
      who: object.modifiedBy,
      when: formatDate(object.modifiedDate),
    });
    return round.isSkipped(object) ? `${by} · ${t('desk.skipped')}` : by;
  };
  return <SelectableList {...list} byline={byline} />;
}
