import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Change } from '../../editing/check-in/preview';
import { t } from '../i18n';
import { pictureUrl } from './data-url';
import { PlainList, Quiet, Row, Stack } from './layout';
import { Stretches } from './stretches';

const MAX_SHOWN = 200;
const MAX_NAMED = 5;

const useStyles = makeStyles({
  passage: {
    marginBottom: tokens.spacingVerticalS,
    paddingLeft: tokens.spacingHorizontalS,
    borderLeft: `2px solid ${tokens.colorNeutralStroke1}`,
    whiteSpace: 'pre-wrap',
  },
  picture: { display: 'block', maxWidth: '100%', maxHeight: '120px' },
  unshown: { borderLeftColor: tokens.colorStatusWarningBorder1 },
});

export type Shown = Change & { label?: string };

function Pictures({ pictures }: Pick<Change, 'pictures'>): ReactElement {
  const styles = useStyles();
  return (
    <Row>
      {(['before', 'after'] as const).map((side, at) => {
        const bytes = pictures?.[at];
        return (
          bytes && (
            <Stack key={side} tight>
              <Quiet>{t(`changes.${side}`)}</Quiet>
              <img className={styles.picture} src={pictureUrl(bytes)} alt={t('about.picture')} />
            </Stack>
          )
        );
      })}
    </Row>
  );
}

function cellText({ row, rowName, column, columnName }: NonNullable<Change['cell']>): string {
  return [
    t(rowName ? 'about.namedRow' : 'about.row', { row, name: rowName }),
    column && t(columnName ? 'about.namedColumn' : 'about.column', { column, name: columnName }),
  ]
    .filter(Boolean)
    .join(', ');
}

function firstFew(items: string[]): string {
  const more = items.length > MAX_NAMED ? [t('about.more', { count: items.length - MAX_NAMED })] : [];
  return [...items.slice(0, MAX_NAMED), ...more].join(', ');
}

function captionOf({ about, part, cell, reformatted, label, places = [] }: Shown): string {
  const [follows] = places;
  const what =
    about === 'move'
      ? t(follows ? 'about.move' : 'about.moveToStart', { place: follows })
      : about
        ? about !== 'unshown' && t(`about.${about}`)
        : reformatted && t('about.formatting');
  return [label, part && t(`about.${part}`), cell && cellText(cell), what].filter(Boolean).join(', ');
}

/** A page's paragraph styles are the names of its elements. */
function inWords({ about, stretches }: Change): Change['stretches'] {
  const nameOf = (style: string): string => {
    if (/^h\d$/.test(style)) return t('paragraphStyles.heading', { level: style[1] });
    return style === 'p' || style === 'pre' || style === 'blockquote' ? t(`paragraphStyles.${style}`) : style;
  };
  return about === 'style'
    ? stretches.map((it) => (it.change === 'same' ? it : { ...it, text: nameOf(it.text) }))
    : stretches;
}

function Caption({ text, isOwnLine }: { text: string; isOwnLine: boolean }): ReactNode {
  return text && <Quiet>{`${text}:${isOwnLine ? '\n' : ' '}`}</Quiet>;
}

function Announced({ kind = 'other', names = [], places = [] }: Change): ReactElement {
  const what = t(`unshown.${kind}`) + (names.length > 0 ? ` (${firstFew(names)})` : '');
  return (
    <>
      {t('about.unshown', { what })}
      {places.length > 0 && (
        <div>
          <Quiet>{t('about.at', { places: firstFew(places.map((place) => t('about.quoted', { place }))) })}</Quiet>
        </div>
      )}
    </>
  );
}

/** Changed passages, as text only. */
export function Differences({ differences }: { differences: Shown[] }): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(MAX_SHOWN);
  return (
    <PlainList label={t('changes.title')}>
      {differences.slice(0, shown).map((difference, index) => (
        <li
          key={index}
          className={mergeClasses(styles.passage, difference.about === 'unshown' && styles.unshown)}
          dir="auto"
        >
          <Caption
            text={captionOf(difference)}
            isOwnLine={difference.cell !== undefined || difference.about === 'move'}
          />
          {difference.about === 'unshown' ? (
            <Announced {...difference} />
          ) : (
            <Stretches stretches={inWords(difference)} />
          )}
          {difference.pictures && <Pictures pictures={difference.pictures} />}
        </li>
      ))}
      {differences.length > shown && (
        <li>
          <Button size="small" onClick={() => setShown(shown + MAX_SHOWN)}>
            {t('changes.more', { count: differences.length - shown })}
          </Button>
        </li>
      )}
    </PlainList>
  );
}
