import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { unattended } from '../../../editing/entry/context';
import { compare, type Side, type VersionInfo } from '../../../editing/entry/history';
import { formatOfType, type ObjectSummary } from '../../../editing/entry/server';
import { ChoiceField } from '../../ui/choice-fields';
import { FormDialog } from '../../ui/form-dialog';
import { Loaded } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { useLocalCopy } from '../../state/queries/object-queries';
import { useSession } from '../../state/session/session';
import { usePublication } from '../../state/queries/use-publication';
import { ContentChangesView } from '../../parts/changes/content-changes';
import { RedlineButton } from '../../parts/changes/redline-button';

interface Props {
  object: ObjectSummary;
  /** The newest first. */
  versions: VersionInfo[];
  chosen: VersionInfo;
  onClose: () => void;
}

export function CompareDialog({ object, versions, chosen, onClose }: Props): ReactElement {
  const session = useSession();
  const { inDocument } = useLocalCopy(object);
  const live = usePublication(object).data?.live;
  const named = (version: string): string =>
    version === live?.label ? t('sinceLive.liveVersion', { version }) : version;
  const options = [
    ...(inDocument ? [['document', t('history.openDocument')] as const] : []),
    ...versions.map(({ label }) => [label, named(label)] as const),
  ];
  const newest = options[0]?.[0] ?? '';
  const fallback = live && live.label !== newest ? live : (versions[inDocument ? 0 : 1] ?? chosen);
  const [before = (chosen.label === object.version ? fallback : chosen).label, setBefore] = useState<string>();
  const [after, setAfter] = useState(newest);
  const side = (wanted: string): Side => versions.find(({ label }) => label === wanted)?.version ?? 'document';
  const differences = useQuery({
    queryKey: ['compare', object.oid, before, after],
    queryFn: () => compare(unattended(session), object, side(before), side(after)),
    staleTime: 0,
    gcTime: 0,
  });
  return (
    <FormDialog steady title={t('history.compare')} closeLabel={t('common.close')} onClose={onClose}>
      <ChoiceField label={t('history.before')} value={before} options={options} onChange={setBefore} />
      <ChoiceField label={t('history.after')} value={after} options={options} onChange={setAfter} />
      {before !== after && formatOfType(object.type) !== 'file' && (
        <RedlineButton object={object} before={side(before)} after={side(after)} onStart={onClose} />
      )}
      <Loaded query={differences}>
        {(found) => <ContentChangesView {...found} object={object} same={t('history.same')} />}
      </Loaded>
    </FormDialog>
  );
}
