import { noteIn } from '../../../editing/entry/server';
import { type LogEntry, toAction } from '../../../wcm';
import { formatDate, t } from '../../i18n';
import { views } from '../../i18n/en/views';

export function actionLabel(action: string): string {
  const name = toAction(action) ?? action;
  return Object.hasOwn(views.history.actions, name)
    ? t(`history.actions.${name as keyof typeof views.history.actions}`)
    : action;
}

/** The pane's own notes are shown in the reader's language and time zone. */
export function remarkText(entry: LogEntry): string | null {
  const note = noteIn(entry);
  if (!note) return entry.remark;
  if ('takenOffline' in note) return t('history.notes.takenOffline', { version: note.takenOffline });
  return t(note.releaseDate ? 'history.notes.date' : 'history.notes.noDate', { when: formatDate(note.releaseDate) });
}
