import { makeStyles, Subtitle2, Text, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../../i18n';
import { recentOids } from '../../state/recent';
import { useSession } from '../../state/session/session';
import { Address } from '../../ui/address';
import { Stack } from '../../ui/layout';

const useStyles = makeStyles({
  view: { maxWidth: '560px', paddingTop: tokens.spacingVerticalL },
  heading: { margin: 0 },
  step: { display: 'flex', gap: tokens.spacingHorizontalM },
  number: {
    flexShrink: 0,
    width: '24px',
    height: '24px',
    lineHeight: '24px',
    textAlign: 'center',
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorNeutralForegroundOnBrand,
    backgroundColor: tokens.colorBrandBackground,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusCircular,
  },
  word: {
    padding: tokens.spacingHorizontalM,
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

function Step({ number, name, children }: { number: number; name: string; children: string }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.step}>
      <span className={styles.number}>{number}</span>
      <Stack tight>
        <Text as="h3" weight="semibold" className={styles.heading}>
          {name}
        </Text>
        <Text>{children}</Text>
      </Stack>
    </div>
  );
}

/** Shows while no object is open. Without a column of its own, it is only for users who have never opened one. */
export default function StartView({ hasColumn }: { hasColumn: boolean }): ReactNode {
  const styles = useStyles();
  const { config, storage, website, word } = useSession();
  if (!hasColumn && recentOids(storage).length > 0) return null;
  return (
    <Stack role="region" aria-label={t('start.title')} className={styles.view}>
      <Subtitle2 as="h2" className={styles.heading}>
        {t('start.title')}
      </Subtitle2>
      <Step number={1} name={t('start.find')}>
        {t('start.findText')}
      </Step>
      <Step number={2} name={t('start.edit')}>
        {t(word ? 'start.editInWord' : 'start.editAsFile')}
      </Step>
      <Step number={3} name={t('start.submit')}>
        {t('start.submitText')}
      </Step>
      <Text>{t('start.work', { tab: t('shell.work') })}</Text>
      {website.liveUrl && (
        <Text>
          <Address url={website.liveUrl}>{t('start.website')}</Address>
        </Text>
      )}
      {!word && (
        <Stack tight className={styles.word}>
          <Text as="h3" weight="semibold" className={styles.heading}>
            {t('start.word')}
          </Text>
          <Text>{t(config.sandboxAccounts ? 'start.wordDemo' : 'start.wordText')}</Text>
          {config.sandboxAccounts && <code>npm run sideload</code>}
        </Stack>
      )}
    </Stack>
  );
}
