import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { SourceChange } from '../../../editing/entry/context';
import { t } from '../../i18n';
import { Disclosure } from '../../ui/disclosure';
import { Quiet, Stack } from '../../ui/layout';
import { useMarks } from './marks';

const useStyles = makeStyles({
  code: {
    margin: 0,
    padding: tokens.spacingHorizontalS,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  },
});

/** The changed stretches of a source, before and after, as text. */
export function SourceView({ changes }: { changes: SourceChange[] }): ReactElement {
  const styles = useStyles();
  const marks = useMarks();
  return (
    <Stack>
      {changes.map(({ lead, removed, added, trail, newer }, index) => (
        <Stack key={index} tight>
          <Quiet>{t('changes.before')}</Quiet>
          <pre className={styles.code}>
            {lead}
            <del className={marks.removed}>{removed}</del>
            {trail}
          </pre>
          <Quiet>{t('changes.after')}</Quiet>
          <pre className={styles.code}>
            {newer?.lead ?? lead}
            <ins className={marks.added}>{added}</ins>
            {newer?.trail ?? trail}
          </pre>
        </Stack>
      ))}
      {changes.at(-1)?.isCut && <Quiet>{t('changes.sourceCut', { count: changes.length })}</Quiet>}
    </Stack>
  );
}

export function SourceDisclosure({ changes }: { changes: SourceChange[] }): ReactNode {
  return (
    changes.length > 0 && (
      <Disclosure summary={t('changes.source')}>
        <SourceView changes={changes} />
      </Disclosure>
    )
  );
}
