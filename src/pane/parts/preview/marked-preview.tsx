import { type ReactElement, useState } from 'react';
import { readVersion } from '../../../editing/entry/history';
import { type ObjectSummary, stampOf, viewableOf, withContent } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { usePublication } from '../../state/queries/use-publication';
import { CheckField } from '../../ui/choice-fields';
import { Quiet, Stack } from '../../ui/layout';
import { PreviewFrame } from './preview-frame';

/** A submitted page or Word file, with its differences from the live version marked. */
export default function MarkedPreview({ object }: { object: ObjectSummary }): ReactElement {
  const [isWanted, setWanted] = useState(true);
  const publication = usePublication(object);
  const live = publication.data?.live;
  const baseline = isWanted ? live : undefined;
  return (
    <Stack tight>
      <PreviewFrame
        identity={[object.oid, stampOf(object), baseline?.label]}
        waits={publication.isPending}
        load={async (context) => viewableOf(context, await withContent(context, object))}
        loadBaseline={
          baseline && (async (context) => viewableOf(context, await readVersion(context, object, baseline.version)))
        }
      />
      {live && <CheckField label={t('desk.mark', { version: live.label })} checked={isWanted} onChange={setWanted} />}
      {baseline && <Quiet>{t('desk.marksHint')}</Quiet>}
    </Stack>
  );
}
