import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { Fragment, type ReactElement } from 'react';
import type { Change } from '../../../editing/entry/check-in';
import { t } from '../../i18n';
import { useMarks } from './marks';

type Stretch = Change['stretches'][number];

const useStyles = makeStyles({
  apart: { marginRight: '2px' },
  reformatted: { backgroundColor: tokens.colorStatusWarningBackground2, color: tokens.colorNeutralForeground1 },
  tag: {
    margin: `0 ${tokens.spacingHorizontalXS}`,
    padding: `0 ${tokens.spacingHorizontalXS}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
    whiteSpace: 'nowrap',
  },
  hidden: { outline: `1px dashed ${tokens.colorNeutralStrokeAccessible}` },
  struck: { textDecorationLine: 'line-through', textDecorationStyle: 'double' },
  raised: { verticalAlign: 'super', fontSize: '0.75em', lineHeight: 0 },
  lowered: { verticalAlign: 'sub', fontSize: '0.75em', lineHeight: 0 },
  bold: { fontWeight: tokens.fontWeightBold },
  italic: { fontStyle: 'italic' },
  underlined: { textDecorationLine: 'underline' },
});

/** Emphasis that changed, and emphasis that could be overlooked or taken for a deletion, is named in words too. */
function tagOf({ change, emphasis = [], gained = [], lost = [] }: Stretch): string {
  const named = emphasis.filter((name) => name === 'hidden' || (name === 'struck' && change !== 'removed'));
  return [
    ...gained.map((name) => t('emphasis.gained', { name: t(`emphasis.${name}`) })),
    ...lost.map((name) => t('emphasis.lost', { name: t(`emphasis.${name}`) })),
    ...named.filter((name) => !gained.includes(name)).map((name) => t(`emphasis.${name}`)),
  ].join(', ');
}

/** A changed text, with what went, came or looks different marked on its words. */
export function Stretches({ stretches }: { stretches: Stretch[] }): ReactElement {
  const styles = useStyles();
  const marks = useMarks();
  return (
    <>
      {stretches.map((stretch, at) => {
        const { text, change, emphasis = [], gained, lost } = stretch;
        const look = mergeClasses(...emphasis.map((name) => styles[name]));
        const words = look ? <span className={look}>{text}</span> : text;
        const tag = tagOf(stretch);
        return (
          <Fragment key={at}>
            {change === 'added' && <ins className={marks.added}>{words}</ins>}
            {change === 'removed' && <del className={mergeClasses(marks.removed, styles.apart)}>{words}</del>}
            {change === 'same' && ((gained ?? lost) ? <mark className={styles.reformatted}>{words}</mark> : words)}
            {tag && <span className={styles.tag}>{tag}</span>}
          </Fragment>
        );
      })}
    </>
  );
}
