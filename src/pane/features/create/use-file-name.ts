import { useQuery } from '@tanstack/react-query';
import { hasProblem } from '../../../editing/entry/context';
import { freeFileName, isFileName, type Naming, wantedFileName } from '../../../editing/entry/server';
import { describeError } from '../../parts/messages/describe-error';
import { useDebounced } from '../../ui/use-debounced';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';

/** The file name that a new object would get, or why it can't have it. Creating it checks again. */
export function useFileName(naming: Naming | undefined): { name?: string; problem?: string } {
  const { wcm } = useSession();
  const typed = naming?.fileName?.trim() ?? '';
  const isBad = typed !== '' && !isFileName(typed);
  const wanted = naming && (typed || naming.title) && !isBad ? wantedFileName(naming) : undefined;
  const key = [naming?.topic, wanted, typed].join('/');
  const hasPaused = useDebounced(key) === key;
  const free = useQuery({
    queryKey: ['fileName', key],
    queryFn: () => naming && freeFileName(wcm, naming),
    enabled: wanted !== undefined && hasPaused,
    gcTime: 0,
  });
  if (isBad) return { problem: t('errors.editing.badFileName', { title: typed }) };
  if (hasProblem(free.error, 'fileNameTaken')) return { name: wanted, problem: describeError(free.error).message };
  return { name: free.data ?? wanted };
}
