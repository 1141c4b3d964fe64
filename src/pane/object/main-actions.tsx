import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { ObjectSummary } from '../../editing/objects';
import { type MainAction, mainActions } from '../../editing/main-actions';
import { Row } from '../common/layout';
import { OnDemand } from '../common/loaded';
import { t } from '../i18n';
import { useOperation } from '../operations/operation';
import { useSession } from '../session/session';
import { checkOutJob, CheckInDialog, DiscardDialog, SubmitDialog } from './main-dialogs';
import { useLocalCopy } from './queries';

const useStyles = makeStyles({
  primary: { flexBasis: '100%' },
  secondary: { flexGrow: 1, fontWeight: tokens.fontWeightRegular, minHeight: '28px' },
});

export function MainActions({ object }: { object: ObjectSummary }): ReactElement {
  const styles = useStyles();
  const { word } = useSession();
  const { run, busy } = useOperation();
  const { binding, inDocument } = useLocalCopy(object);
  const [dialog, setDialog] = useState<MainAction>();
  const dialogProps = { object, onClose: () => setDialog(undefined) };
  const start = (action: MainAction): void =>
    action === 'checkOut' || action === 'resume' ? run(checkOutJob(object.oid)) : setDialog(action);
  return (
    <Row>
      {mainActions(object, { binding, inDocument, hasWord: word !== undefined }).map((action, index) => (
        <Button
          key={action}
          className={index === 0 ? styles.primary : styles.secondary}
          appearance={index === 0 ? 'primary' : 'secondary'}
          size={index === 0 ? 'medium' : 'small'}
          disabledFocusable={busy}
          onClick={() => start(action)}
        >
          {t(`actions.${action}`)}
        </Button>
      ))}
      <OnDemand quiet>
        {(dialog === 'checkIn' || dialog === 'checkInAndSubmit') && (
          <CheckInDialog {...dialogProps} andSubmit={dialog === 'checkInAndSubmit'} />
        )}
        {dialog === 'submit' && <SubmitDialog {...dialogProps} />}
        {dialog === 'undoCheckOut' && <DiscardDialog {...dialogProps} />}
      </OnDemand>
    </Row>
  );
}
