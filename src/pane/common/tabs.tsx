import { Tab, TabList } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { ARROW_KEYS } from './arrow-keys';

interface Props<T extends string> {
  label: string;
  tabs: { value: T; label: string; disabled?: boolean }[];
  selected: T;
  onSelect: (value: T) => void;
  size?: 'small';
  className: string;
}

export function Tabs<T extends string>({ label, tabs, selected, onSelect, ...look }: Props<T>): ReactElement {
  return (
    <TabList
      {...look}
      {...ARROW_KEYS}
      aria-label={label}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onSelect(value as T)}
    >
      {tabs.map((tab) => (
        <Tab key={tab.value} value={tab.value} disabled={tab.disabled} tabIndex={tab.value === selected ? 0 : -1}>
          {tab.label}
        </Tab>
      ))}
    </TabList>
  );
}
