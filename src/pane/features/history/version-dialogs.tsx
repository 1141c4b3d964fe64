import { Text } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { unattended } from '../../../editing/entry/context';
import {
  compare,
  propertiesOfRestore,
  readVersion,
  restoreVersion,
  type VersionInfo,
} from '../../../editing/entry/history';
import { viewableOf } from '../../../editing/entry/server';
import { Differences } from '../../parts/changes/differences';
import { FormDialog } from '../../ui/form-dialog';
import { Section } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import type { ObjectDialogProps } from '../../parts/forms/dialog-props';
import { RemarkDialog } from '../../parts/forms/remark-dialog';
import { PreviewFrame } from '../../parts/preview/preview-frame';
import { asDifferences } from '../../parts/changes/property-changes';
import { useSession } from '../../state/session/session';
import { ContentChangesView } from '../../parts/changes/content-changes';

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
