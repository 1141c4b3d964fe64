import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { type Preview, previewCheckIn, previewFile } from '../../../editing/entry/check-in';
import { type ContentFormat, unattended } from '../../../editing/entry/context';
import { checkCopy, type Findings } from '../../../editing/entry/review';
import { type ObjectSummary, viewableOf } from '../../../editing/entry/server';
import { Differences } from '../../parts/changes/differences';
import { Disclosure } from '../../ui/disclosure';
import { Quiet, SectionHeading, Stack } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { SourceDisclosure } from '../../parts/changes/source-view';
import { formatSize, t } from '../../i18n';
import { WarningList } from '../../parts/messages/warning-list';
import { PreviewFrame } from '../../parts/preview/preview-frame';
import { useSession } from '../../state/session/session';
import { readFile } from '../../parts/forms/file-choice';

/** Reading a larger Word file twice would hold the check-in up. */
const MAX_COMPARED_BYTES = 8 * 1024 * 1024;

export function usePreview(
  object: ObjectSummary,
  format: ContentFormat | undefined,
  file: File | undefined,
): UseQueryResult<Preview> {
  const session = useSession();
  return useQuery({
    queryKey: ['preview', object.oid, file?.name, file?.size, file?.lastModified],
    queryFn: async () =>
      previewCheckIn(
        unattended(session),
        object,
        format === 'text' || format === 'docx' ? format : 'page',
        await readFile(file),
      ),
    enabled:
      format === 'docx'
        ? Math.max(object.contentSize, file?.size ?? 0) <= MAX_COMPARED_BYTES
        : format === 'page' || format === 'text',
    staleTime: 0,
    gcTime: 0,
  });
}

/** The checks before a submit, on what this check-in would send. */
export function useFindings(preview: Preview | undefined): Findings | undefined {
  const session = useSession();
  const found = useQuery({
    queryKey: ['findings', preview?.hash],
    queryFn: () => preview && checkCopy(unattended(session), preview.result),
    enabled: preview !== undefined,
    gcTime: 0,
  }).data;
  const isNew = (address?: string): boolean => preview?.newPictures.some((it) => it.fileName === address) === true;
  return found && { ...found, flaws: found.flaws.filter((it) => it.kind !== 'missingObject' || !isNew(it.address)) };
}

interface Props {
  preview: UseQueryResult<Preview>;
  isConverted: boolean;
}

export function CheckInPreview({ preview, isConverted }: Props): ReactElement {
  // The check-in itself will say what is wrong with a Word file, and what can be done.
  if (preview.isError && !isConverted) return <Quiet>{t('changes.unknown')}</Quiet>;
  return (
    <Loaded query={preview}>
      {({ differences, source, changed, warnings, hash, result, newPictures }) => (
        <Stack>
          {isConverted && <WarningList warnings={warnings} />}
          <SectionHeading>{t('changes.title')}</SectionHeading>
          {differences.length > 0 ? (
            <Differences differences={differences} />
          ) : (
            <Quiet>{t(changed ? 'history.same' : 'changes.none')}</Quiet>
          )}
          <Disclosure summary={t('preview.afterCheckIn')}>
            <PreviewFrame identity={[hash]} load={(context) => viewableOf(context, result, newPictures)} />
          </Disclosure>
          <SourceDisclosure changes={source} />
        </Stack>
      )}
    </Loaded>
  );
}

/** All that can be told of a PDF or another file. */
export function FileChange({ object: { oid }, file }: { object: ObjectSummary; file: File }): ReactNode {
  const session = useSession();
  const { data, isError } = useQuery({
    queryKey: ['preview', 'file', oid, file.name, file.size, file.lastModified],
    queryFn: async () => {
      const chosen = await readFile(file);
      return chosen && previewFile(unattended(session), oid, chosen);
    },
    staleTime: 0,
    gcTime: 0,
  });
  if (!data) return isError && <Quiet>{t('changes.unknown')}</Quiet>;
  const { before, after, isSame } = data;
  const other = before === undefined ? 'changes.firstFile' : 'changes.otherFile';
  return (
    <Quiet>
      {t(isSame ? 'changes.sameFile' : other, { before: formatSize(before ?? 0), after: formatSize(after) })}
    </Quiet>
  );
}
