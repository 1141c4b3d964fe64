import { makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { Stack } from './layout';

const useStyles = makeStyles({
  below: { flexBasis: '100%', padding: `0 0 ${tokens.spacingVerticalS} 32px` },
  row: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-start',
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  current: {
    position: 'relative',
    backgroundColor: tokens.colorSubtleBackgroundSelected,
    // A border, since high contrast takes backgrounds away.
    '::before': {
      content: '""',
      position: 'absolute',
      top: tokens.spacingVerticalS,
      bottom: tokens.spacingVerticalS,
      left: 0,
      borderLeft: `3px solid ${tokens.colorCompoundBrandStroke}`,
    },
  },
  button: {
    display: 'flex',
    flexGrow: 1,
    flexBasis: 0,
    minWidth: 0,
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalXS}`,
    border: 'none',
    borderRadius: tokens.borderRadiusMedium,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    textAlign: 'start',
    cursor: 'pointer',
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  icon: { display: 'flex', flexShrink: 0, color: tokens.colorBrandForeground1 },
});

interface Props {
  icon: ReactElement;
  title: string;
  onOpen: () => void;
  /** What the row stands for is open. */
  isCurrent?: boolean;
  /** A control at the end of the row. */
  trailing?: ReactNode;
  /** Controls under the row. */
  below?: ReactNode;
  children?: ReactNode;
}

export function ListRow({ icon, title, onOpen, isCurrent, trailing, below, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <li className={mergeClasses(styles.row, isCurrent && styles.current)}>
      <button
        type="button"
        data-row
        aria-current={isCurrent ? true : undefined}
        className={styles.button}
        onClick={onOpen}
      >
        <span className={styles.icon}>{icon}</span>
        <Stack tight>
          <Text weight={isCurrent ? 'semibold' : 'regular'}>{title}</Text>
          {children}
        </Stack>
      </button>
      {trailing}
      {below && <div className={styles.below}>{below}</div>}
    </li>
  );
}
