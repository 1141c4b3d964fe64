import { Button, makeStyles, Text, tokens } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useContext } from 'react';
import { needsSignIn } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { SessionContext } from '../../state/session/session';
import { returnTo } from '../../state/launch';
import { NavigationContext } from '../../state/navigation';
import { Banner } from '../../ui/banner';
import { describeError } from './describe-error';
import { Disclosure } from '../../ui/disclosure';
import { Row } from '../../ui/layout';

const useStyles = makeStyles({
  chain: {
    margin: `${tokens.spacingVerticalXS} 0 0`,
    paddingLeft: tokens.spacingHorizontalL,
    fontSize: tokens.fontSizeBase200,
  },
});

interface Props {
  error: unknown;
  onRetry?: () => void;
  onDismiss?: () => void;
  /** What else there is to say about the same action. */
  notes?: ReactNode;
  /** More buttons. */
  children?: ReactNode;
}

export function ErrorBanner({ error, onRetry, onDismiss, notes, children }: Props): ReactElement {
  const styles = useStyles();
  const session = useContext(SessionContext);
  const { oid } = useContext(NavigationContext);
  const isSignedOut = session !== undefined && needsSignIn(error);
  const { message, advice, details } = describeError(error, session !== undefined);
  const signInAgain = (): void => {
    returnTo(oid);
    session?.leave();
  };
  return (
    <Banner intent="error" onDismiss={onDismiss}>
      <Text weight={advice ? 'semibold' : 'regular'}>{message}</Text>
      {advice && <Text>{advice}</Text>}
      {notes}
      {(onRetry ?? children ?? isSignedOut) && (
        <Row>
          {onRetry && (
            <Button size="small" onClick={onRetry}>
              {t('errors.retry')}
            </Button>
          )}
          {isSignedOut && (
            <Button size="small" onClick={signInAgain}>
              {t('errors.signInAgain')}
            </Button>
          )}
          {children}
        </Row>
      )}
      {details.length > 0 && (
        <Disclosure summary={t('errors.details')}>
          <ul className={styles.chain}>
            {details.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        </Disclosure>
      )}
    </Banner>
  );
}
