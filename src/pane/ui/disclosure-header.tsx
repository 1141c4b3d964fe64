import { Accordion, AccordionHeader, AccordionItem, makeStyles } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';

export interface HeaderProps {
  isOpen: boolean;
  onToggle: () => void;
  children: ReactNode;
}

const useStyles = makeStyles({
  button: { minHeight: '24px', paddingLeft: 0, paddingRight: 0 },
  icon: { paddingRight: '4px', fontSize: '16px' },
});

export default function DisclosureHeader({ isOpen, onToggle, children }: HeaderProps): ReactElement {
  const styles = useStyles();
  return (
    <Accordion collapsible openItems={isOpen ? ['only'] : []} onToggle={onToggle}>
      <AccordionItem value="only">
        <AccordionHeader size="small" button={{ className: styles.button }} expandIcon={{ className: styles.icon }}>
          {children}
        </AccordionHeader>
      </AccordionItem>
    </Accordion>
  );
}
