import { Caption1, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ComponentProps, ReactElement, ReactNode } from 'react';

const useStyles = makeStyles({
  stack: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalM, minWidth: 0 },
  tight: { gap: tokens.spacingVerticalXXS },
  roomy: { gap: tokens.spacingVerticalXL },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: tokens.spacingHorizontalS, minWidth: 0 },
  spread: { flexWrap: 'nowrap', justifyContent: 'space-between' },
  quiet: { color: tokens.colorNeutralForeground3 },
  list: { listStyleType: 'none', margin: 0, padding: 0 },
  empty: { margin: 0, padding: `${tokens.spacingVerticalXS} 0`, color: tokens.colorNeutralForeground3 },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  hidden: { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' },
});

type Div = ComponentProps<'div'>;

export function Stack({ tight, roomy, className, ...props }: Div & { tight?: boolean; roomy?: boolean }): ReactElement {
  const styles = useStyles();
  return (
    <div {...props} className={mergeClasses(styles.stack, tight && styles.tight, roomy && styles.roomy, className)} />
  );
}

export function Row({ spread, className, ...props }: Div & { spread?: boolean }): ReactElement {
  const styles = useStyles();
  return <div {...props} className={mergeClasses(styles.row, spread && styles.spread, className)} />;
}

export function Quiet({ children }: { children: ReactNode }): ReactElement {
  return <Caption1 className={useStyles().quiet}>{children}</Caption1>;
}

export function PlainList({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <ul aria-label={label} className={useStyles().list}>
      {children}
    </ul>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactElement {
  return <p className={useStyles().empty}>{children}</p>;
}

export function SectionHeading({ children }: { children: ReactNode }): ReactElement {
  return <h2 className={useStyles().heading}>{children}</h2>;
}

export function Section({ heading, children }: { heading: string; children: ReactNode }): ReactElement {
  return (
    <Stack tight role="region" aria-label={heading}>
      <SectionHeading>{heading}</SectionHeading>
      {children}
    </Stack>
  );
}

/** Tells screen readers what sighted users see change. */
export function Announcement({ children }: { children: ReactNode }): ReactElement {
  return (
    <div aria-live="polite" className={useStyles().hidden}>
      {children}
    </div>
  );
}
