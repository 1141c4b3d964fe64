import { Button } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { myCheckOuts, type ObjectSummary } from '../../../editing/entry/server';
import { Row } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import { type ObjectPages, usePages } from '../../state/queries/object-pages';
import { ObjectRow } from '../../parts/lists/object-row';
import { t } from '../../i18n';
import { checkOutJob, DiscardDialog } from '../../features/check-in/on-demand';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { useOpenObject } from '../../state/navigation';

export function useCheckedOutByMe(): ObjectPages {
  const session = useSession();
  return usePages('myCheckOuts', (start) => myCheckOuts(session, start));
}

export function CheckedOutRow({ object }: { object: ObjectSummary }): ReactElement {
  const { run, busy } = useOperation();
  const open = useOpenObject();
  const [releasing, setReleasing] = useState(false);
  const buttons = (
    <Row>
      <Button
        size="small"
        disabledFocusable={busy}
        onClick={() => run(checkOutJob(object.oid), () => open(object.oid))}
      >
        {t('actions.resume')}
      </Button>
      <Button size="small" disabledFocusable={busy} onClick={() => setReleasing(true)}>
        {t('actions.undoCheckOut')}
      </Button>
      {releasing && (
        <OnDemand quiet>
          <DiscardDialog object={object} onClose={() => setReleasing(false)} />
        </OnDemand>
      )}
    </Row>
  );
  return <ObjectRow object={object} below={buttons} />;
}
