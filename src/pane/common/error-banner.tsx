import { Button, makeStyles, Text, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { Banner } from './banner';
import { describeError } from './describe-error';
import { Row } from './layout';

const useStyles = makeStyles({
  summary: { cursor: 'pointer', fontSize: tokens.fontSizeBase200 },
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
  /** More buttons. */
  children?: ReactNode;
}

export function ErrorBanner({ error, onRetry, onDismiss, children }: Props): ReactElement {
  const styles = useStyles();
  const { message, advice, details } = describeError(error);
  return (
    <Banner intent="error" onDismiss={onDismiss}>
      <Text weight={advice ? 'semibold' : 'regular'}>{message}</Text>
      {advice && <Text>{advice}</Text>}
      {(onRetry ?? children) && (
        <Row>
          {onRetry && (
            <Button size="small" onClick={onRetry}>
              {t('errors.retry')}
            </Button>
          )}
          {children}
        </Row>
      )}
      {details.length > 0 && (
        <details>
          <summary className={styles.summary}>{t('errors.details')}</summary>
          <ul className={styles.chain}>
            {details.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        </details>
      )}
    </Banner>
  );
}
