import { Badge, Button, makeStyles, Text, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { Row } from '../common/layout';
import { t } from '../i18n';
import { useSession } from '../session/session';

const useStyles = makeStyles({
  header: { padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS} 0 ${tokens.spacingHorizontalL}` },
  title: { margin: 0 },
});

export function Header(): ReactElement {
  const styles = useStyles();
  const { website, config, signOut } = useSession();
  return (
    <Row spread role="banner" className={styles.header}>
      <Row>
        <Text as="h1" weight="semibold" className={styles.title}>
          {website.name}
        </Text>
        {config.sandboxAccounts && (
          <Badge appearance="outline" color="important" shape="rounded">
            {t('common.sandbox')}
          </Badge>
        )}
      </Row>
      <Button appearance="subtle" size="small" onClick={signOut}>
        {t('session.signOut')}
      </Button>
    </Row>
  );
}
