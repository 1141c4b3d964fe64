import { Tab, TabList } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';

interface Props<T extends string> {
  label: string;
  tabs: { value: T; label: string; disabled?: boolean; badge?: ReactNode; describedBy?: string }[];
  selected: T;
  onSelect: (value: T) => void;
  size?: 'small';
  className: string;
}

const BADGE = { gridColumnStart: 3, width: 'auto' };

export function Tabs<T extends string>({ label, tabs, selected, onSelect, ...look }: Props<T>): ReactElement {
  return (
    <TabList {...look} aria-label={label} selectedValue={selected} onTabSelect={(_, { value }) => onSelect(value as T)}>
      {tabs.map((tab) => (
        <Tab
          key={tab.value}
          value={tab.value}
          disabled={tab.disabled}
          tabIndex={tab.value === selected ? 0 : -1}
          aria-describedby={tab.describedBy}
          icon={tab.badge ? { children: tab.badge, style: BADGE } : undefined}
        >
          {tab.label}
        </Tab>
      ))}
    </TabList>
  );
}
