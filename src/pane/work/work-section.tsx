import type { ReactElement, ReactNode } from 'react';
import { SectionHeading, Stack } from '../common/layout';

export function WorkSection({ heading, children }: { heading: string; children: ReactNode }): ReactElement {
  return (
    <Stack tight role="region" aria-label={heading}>
      <SectionHeading>{heading}</SectionHeading>
      {children}
    </Stack>
  );
}
