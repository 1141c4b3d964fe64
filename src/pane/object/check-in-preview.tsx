import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { type Preview, previewCheckIn } from '../../editing/check-in/preview';
import { unattended } from '../../editing/context';
import type { ObjectSummary } from '../../editing/server/objects';
import type { ContentFormat } from '../../editing/stored-formats';
import { Differences } from '../common/differences';
import { Disclosure } from '../common/disclosure';
import { Quiet, SectionHeading, Stack } from '../common/layout';
import { Loaded } from '../common/loaded';
import { SourceView } from '../common/source-view';
import { t } from '../i18n';
import { WarningList } from '../operations/warning-list';
import { useSession } from '../session/session';
import { readFile } from './file-choice';

/** Only for what is converted: a Word file goes to the server as the user sees it. */
export function usePreview(
  object: ObjectSummary,
  format: ContentFormat | undefined,
  file: File | undefined,
): UseQueryResult<Preview> {
  const session = useSession();
  return useQuery({
    queryKey: ['preview', object.oid, file?.name, file?.size, file?.lastModified],
    queryFn: async () =>
      previewCheckIn(unattended(session), object, format === 'text' ? 'text' : 'page', await readFile(file)),
    enabled: format === 'page' || format === 'text',
    staleTime: 0,
    gcTime: 0,
  });
}

export function CheckInPreview({ preview }: { preview: UseQueryResult<Preview> }): ReactElement {
  return (
    <Loaded query={preview}>
      {({ differences, source, changed, warnings }) => (
        <Stack>
          <WarningList warnings={warnings} />
          <SectionHeading>{t('changes.title')}</SectionHeading>
          {differences.length > 0 ? (
            <Differences differences={differences} />
          ) : (
            <Quiet>{t(changed ? 'changes.onlyMarkup' : 'changes.none')}</Quiet>
          )}
          {changed && (
            <Disclosure summary={t('changes.source')}>
              <SourceView changes={source} />
            </Disclosure>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
