import { Text } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { unattended } from '../../editing/context';
import { compare } from '../../editing/history/compare';
import { propertiesOfRestore, readVersion, restoreVersion, type VersionInfo } from '../../editing/history/versions';
import { viewableOf } from '../../editing/server/viewable';
import { Differences } from '../common/differences';
import { FormDialog } from '../common/form-dialog';
import { Section } from '../common/layout';
import { Loaded } from '../common/loaded';
import { t } from '../i18n';
import type { ObjectDialogProps } from '../object/dialog-props';
import { RemarkDialog } from '../object/remark-dialog';
import { PreviewFrame } from '../preview/preview-frame';
import { asDifferences } from '../properties/property-changes';
import { useSession } from '../session/session';
import { ContentChangesView } from './content-changes';

type Props = ObjectDialogProps & { info: VersionInfo };

export function VersionPreview({ object, info: { label, version }, onClose }: Props): ReactElement {
  return (
    <FormDialog title={t('preview.of', { version: label })} closeLabel={t('common.close')} onClose={onClose}>
      <PreviewFrame
        identity={[object.oid, label]}
        load={async (context) => viewableOf(context, await readVersion(context, object, version))}
      />
    </FormDialog>
  );
}

export function RestoreDialog({ object, info: { label, version }, onClose }: Props): ReactElement {
  const session = useSession();
  const content = useQuery({
    queryKey: ['restores', object.oid, label],
    queryFn: () => compare(unattended(session), object, 'current', version),
    gcTime: 0,
    meta: { lasting: true },
  });
  const changed = useQuery({
    queryKey: ['reverted', object.oid, label],
    queryFn: () => propertiesOfRestore(session.wcm, object, version),
    gcTime: 0,
  });
  const reverted = changed.data ?? [];
  return (
    <RemarkDialog
      name={t('history.restore')}
      draftName={`restore/${object.oid}`}
      canConfirm={!changed.isPending && !content.isPending}
      job={(context, { remark }) => restoreVersion(context, object, version, remark)}
      onClose={onClose}
    >
      <Text>{t('history.restoreText', { title: object.title, version: label })}</Text>
      <Text>{t('history.restoreIsDraft')}</Text>
      <Section heading={t('history.restoreChanges')}>
        <Loaded query={content}>
          {(found) => <ContentChangesView {...found} object={object} same={t('history.sameContent')} />}
        </Loaded>
      </Section>
      {changed.isError && <Text>{t('history.mayRevert')}</Text>}
      {reverted.length > 0 && (
        <>
          <Text weight="semibold">{t('history.reverts')}</Text>
          <Differences differences={asDifferences(reverted)} />
        </>
      )}
    </RemarkDialog>
  );
}
