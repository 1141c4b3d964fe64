import { Button, Link, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { Banner } from '../ui/banner';
import { Row } from '../ui/layout';
import { t } from '../i18n';

export default function OfficeMissing(): ReactElement {
  return (
    <main style={{ padding: `${tokens.spacingVerticalXXXL} ${tokens.spacingHorizontalL}` }}>
      <Banner intent="error">
        {t('noOffice.text')}
        <Row>
          <Button size="small" onClick={() => location.reload()}>
            {t('errors.retry')}
          </Button>
          <Link inline href="./" target="_blank">
            {t('noOffice.browser')}
          </Link>
        </Row>
      </Banner>
    </main>
  );
}
