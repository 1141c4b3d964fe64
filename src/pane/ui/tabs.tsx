import { makeStyles, mergeClasses, Tab, TabList } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';

interface Props<T extends string> {
  label: string;
  tabs: { value: T; label: string; disabled?: boolean; badge?: ReactNode; describedBy?: string }[];
  selected: T;
  onSelect: (value: T) => void;
  size?: 'small';
  className: string;
}

/** Leaves room for a count beside German labels at 320 px. */
const useStyles = makeStyles({
  narrow: {
    paddingLeft: '6px',
    paddingRight: '6px',
    '::before': { left: '8px', right: '8px' },
    '::after': { left: '8px', right: '8px' },
  },
  tight: { '@media (max-width: 300px)': { paddingLeft: '1px', paddingRight: '1px', columnGap: 0 } },
});
/** German labels don't fit side by side into the 270 px of Word for Mac. */
const WRAPPING = { flexWrap: 'wrap' } as const;
const BADGE = { gridColumnStart: 3, width: 'auto' };

export function Tabs<T extends string>({ label, tabs, selected, onSelect, ...look }: Props<T>): ReactElement {
  const styles = useStyles();
  // Fluent's arrow keys reach only tabs that are stops for the Tab key. From outside, the list is one stop.
  const [hasFocus, setHasFocus] = useState(false);
  return (
    <TabList
      onFocus={() => setHasFocus(true)}
      onBlur={({ currentTarget, relatedTarget }) => setHasFocus(currentTarget.contains(relatedTarget))}
      onKeyDown={({ key }) => key === 'Tab' && flushSync(() => setHasFocus(false))}
      {...look}
      style={WRAPPING}
      aria-label={label}
      selectedValue={selected}
      onTabSelect={(_, { value }) => onSelect(value as T)}
    >
      {tabs.map((tab) => (
        <Tab
          key={tab.value}
          value={tab.value}
          disabled={tab.disabled}
          tabIndex={hasFocus || tab.value === selected ? 0 : -1}
          className={mergeClasses(!look.size && styles.narrow, styles.tight)}
          aria-describedby={tab.describedBy}
          icon={tab.badge ? { children: tab.badge, style: BADGE } : undefined}
        >
          {tab.label}
        </Tab>
      ))}
    </TabList>
  );
}
