import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Change } from '../../../editing/entry/check-in';
import { t } from '../../i18n';
import { announcementText } from './announcement-text';
import { pictureUrl } from '../../ui/data-url';
import { PlainList, Quiet, Row, Stack } from '../../ui/layout';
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
  unshown: { borderLeftColor: tokens.colorStatusWarningBorderActive },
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

function captionOf({ about, part, cell, reformatted, label, how, places = [] }: Shown): string {
  const inPart = part && t(`about.${part}`);
  if (about === 'column')
    return [inPart, t(how === 'added' ? 'about.columnAdded' : 'about.columnRemoved', { column: cell?.column })]
      .filter(Boolean)
      .join(', ');
  const [follows] = places;
  const what =
    about === 'move'
      ? t(follows ? 'about.move' : 'about.moveToStart', { place: follows })
      : about
        ? about !== 'unshown' && t(`about.${about}`)
        : reformatted && t('about.formatting');
  return [label, inPart, cell && cellText(cell), what].filter(Boolean).join(', ');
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

/** A link's words and a restyled paragraph come as a first stretch that ends with a colon. */
function subjectOf({ about, stretches: [first] }: Change): string | undefined {
  return (about === 'link' || about === 'style') && first?.change === 'same'
    ? first.text.replace(/: $/, '')
    : undefined;
}

function Announced(change: Change): ReactElement {
  const [what, where] = announcementText(change, MAX_NAMED);
  return (
    <>
      {what}
      {where && (
        <div>
          <Quiet>{where}</Quiet>
        </div>
      )}
    </>
  );
}

function Entry(change: Shown): ReactElement {
  const { about, cell, pictures } = change;
  const subject = subjectOf(change);
  const caption = captionOf(change) + (subject ? ` ${t('about.quoted', { place: subject })}` : '');
  const stretches = inWords(change).slice(subject === undefined ? 0 : 1);
  const isOwnLine = about === 'move' || (cell !== undefined && about !== 'column');
  const hasAddresses = about === 'link' || about === 'picture';
  return (
    <>
      {caption && <Quiet>{`${caption}:${isOwnLine ? '\n' : ' '}`}</Quiet>}
      {about === 'unshown' && <Announced {...change} />}
      {hasAddresses ? (
        stretches.map((stretch, at) => (
          <div key={at}>
            <Stretches stretches={[stretch]} />
          </div>
        ))
      ) : (
        <Stretches stretches={stretches} />
      )}
      {pictures && <Pictures pictures={pictures} />}
    </>
  );
}

/** Changed passages, as text only. */
export function Differences({ differences }: { differences: Shown[] }): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(MAX_SHOWN);
  return (
    <Stack tight>
      {differences.length > 1 && <Quiet>{t('changes.count', { count: differences.length })}</Quiet>}
      <PlainList label={t('changes.title')}>
        {differences.slice(0, shown).map((difference, index) => (
          <li
            key={index}
            className={mergeClasses(styles.passage, difference.about === 'unshown' && styles.unshown)}
            dir="auto"
          >
            <Entry {...difference} />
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
    </Stack>
  );
}
