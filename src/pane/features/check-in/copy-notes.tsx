import { Button, Link } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { formatOfType, isOlderThan, type ObjectSummary } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { Row } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { DetachDialog } from './on-demand';
import { useIsOutdated, useLocalCopy, useOpenBinding } from '../../state/queries/object-queries';

export function DetachButton(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <Row>
      <Button size="small" onClick={() => setOpen(true)}>
        {t('actions.detach')}
      </Button>
      {open && (
        <OnDemand quiet>
          <DetachDialog onClose={() => setOpen(false)} />
        </OnDemand>
      )}
    </Row>
  );
}

/** What the user should know about their copy before they type. */
export function CopyNotes({ object }: { object: ObjectSummary }): ReactElement {
  const { canDownload, website } = useSession();
  const { busy } = useOperation();
  const ofDocument = useOpenBinding().data;
  const { binding, inDocument } = useLocalCopy(object);
  const outdated = useIsOutdated(object, inDocument ? binding : undefined);
  const foreign =
    !inDocument &&
    ofDocument?.oid === object.oid &&
    ofDocument.website === website.name &&
    t('object.foreign', { ...ofDocument });
  // If the line broke right after the check-out, the object is still as it was read before that.
  const lockLost =
    binding?.checkedOut === true && object.holder !== 'me' && !busy && !isOlderThan(object, binding.stamp);
  const note = outdated ? t('object.outdated') : lockLost ? t('object.lockLost') : foreign;
  return (
    <>
      {note && (
        <Banner intent="warning">
          {note}
          {ofDocument?.oid === object.oid && <DetachButton />}
        </Banner>
      )}
      {!canDownload && formatOfType(object.type) === 'file' && (
        <Banner intent="info">
          <Link inline target="_blank" href={`./?${new URLSearchParams({ oid: object.oid, website: website.name })}`}>
            {t('object.openInBrowser')}
          </Link>
        </Banner>
      )}
    </>
  );
}
