import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import {
  CheckmarkCircle16Filled,
  Dismiss16Regular,
  ErrorCircle16Filled,
  Info16Filled,
  Warning16Filled,
} from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { Stack } from './layout';

export type Intent = 'success' | 'info' | 'warning' | 'error';

const ICONS = {
  success: CheckmarkCircle16Filled,
  info: Info16Filled,
  warning: Warning16Filled,
  error: ErrorCircle16Filled,
};

const useStyles = makeStyles({
  banner: {
    display: 'flex',
    alignItems: 'flex-start',
    gap: tokens.spacingHorizontalS,
    padding: tokens.spacingHorizontalS,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  icon: { flexShrink: 0, marginTop: '2px' },
  body: { flexGrow: 1, gap: tokens.spacingVerticalS, color: tokens.colorNeutralForeground1 },
  dismiss: { margin: '-2px' },
  success: { backgroundColor: tokens.colorStatusSuccessBackground1, color: tokens.colorStatusSuccessForeground1 },
  info: { backgroundColor: tokens.colorNeutralBackground3, color: tokens.colorNeutralForeground3 },
  warning: { backgroundColor: tokens.colorStatusWarningBackground1, color: tokens.colorStatusWarningForeground3 },
  error: { backgroundColor: tokens.colorStatusDangerBackground1, color: tokens.colorStatusDangerForeground1 },
});

/** A message that wraps at any width and holds lists and buttons, which Fluent's one-line MessageBar isn't made for. */
export function Banner({
  intent,
  onDismiss,
  children,
}: {
  intent: Intent;
  onDismiss?: () => void;
  children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const Icon = ICONS[intent];
  return (
    <div role={intent === 'error' ? 'alert' : undefined} className={mergeClasses(styles.banner, styles[intent])}>
      <Icon className={styles.icon} />
      <Stack className={styles.body}>{children}</Stack>
      {onDismiss && (
        <Button
          className={styles.dismiss}
          appearance="transparent"
          size="small"
          icon={<Dismiss16Regular />}
          aria-label={t('common.dismiss')}
          onClick={onDismiss}
        />
      )}
    </div>
  );
}
