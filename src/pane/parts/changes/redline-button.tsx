import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { openRedline, type Side } from '../../../editing/entry/history';
import type { ObjectSummary } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { redlineTexts } from './redline-texts';

interface Props {
  object: ObjectSummary;
  before: Side;
  after: Side;
  /** For a dialog to close, since progress and errors show behind it. */
  onStart?: () => void;
}

export function RedlineButton({ object, before, after, onStart }: Props): ReactElement {
  const { word } = useSession();
  const { run, busy } = useOperation();
  const start = (): void => {
    run((context) =>
      openRedline(context, object, [before, after], (leftOut) => redlineTexts(object.title, before, after, leftOut)),
    );
    onStart?.();
  };
  return (
    <Button size="small" disabledFocusable={busy} onClick={start}>
      {t(word ? 'redline.open' : 'redline.download')}
    </Button>
  );
}
