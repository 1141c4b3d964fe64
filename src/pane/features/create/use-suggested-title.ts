import { useQuery } from '@tanstack/react-query';
import { suggestedTitle } from '../../../editing/entry/check-in';
import { unattended } from '../../../editing/entry/context';
import { readFile } from '../../parts/forms/file-choice';
import { useSession } from '../../state/session/session';

/** Empty where there is none. If the document can't be read, creating the object will say so. */
export function useSuggestedTitle(file: File | undefined): string {
  const session = useSession();
  const { data } = useQuery({
    queryKey: ['suggestedTitle', file?.name, file?.size, file?.lastModified],
    queryFn: async () => suggestedTitle(unattended(session), await readFile(file)),
    enabled: file ? /\.docx$/i.test(file.name) : session.word !== undefined,
    staleTime: Infinity,
    gcTime: 0,
    meta: { lasting: true },
  });
  return data ?? '';
}
