import { CompoundButton, Divider, makeStyles, Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { SandboxAccount } from '../../../gateway/pane-config';
import { t } from '../../i18n';
import { Disclosure } from '../../ui/disclosure';
import { Quiet, Stack } from '../../ui/layout';

/** The sample account that stands for each role. */
const ROLES = ['editor', 'reviewer', 'admin'] as const;

const useStyles = makeStyles({ role: { justifyContent: 'flex-start', textAlign: 'start' } });

export default function DemoRoles({
  accounts,
  onChoose,
}: {
  accounts: SandboxAccount[];
  onChoose: (account: SandboxAccount) => void;
}): ReactElement {
  const styles = useStyles();
  return (
    <Stack>
      <Text size={400}>{t('demo.product')}</Text>
      <Quiet>{t('demo.choose')}</Quiet>
      {ROLES.map((role) => {
        const account = accounts.find(({ name }) => name === role);
        return (
          account && (
            <CompoundButton
              key={role}
              size="small"
              className={styles.role}
              secondaryContent={t(`demo.${role}.job`)}
              onClick={() => onChoose(account)}
            >
              {t(`demo.${role}.name`)}
            </CompoundButton>
          )
        );
      })}
      <Disclosure summary={t('demo.accounts')}>
        <Stack tight>
          {accounts.map(({ name, password }) => (
            <code key={name}>
              {name} / {password}
            </code>
          ))}
        </Stack>
      </Disclosure>
      <Divider />
    </Stack>
  );
}
