import { Button, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { type ContentChanges, openCurrent, openVersion } from '../../../editing/entry/history';
import type { ObjectSummary } from '../../../editing/entry/server';
import { formatVersion } from '../../../wcm';
import { Differences, type Shown } from './differences';
import { Empty, Row } from '../../ui/layout';
import { SourceDisclosure } from './source-view';
import { formatSize, t } from '../../i18n';
import { useOperation } from '../../state/operation';

const useStyles = makeStyles({ buttons: { marginBottom: tokens.spacingVerticalS } });

interface Props extends ContentChanges {
  object: ObjectSummary;
  /** Listed before the content's changes. */
  ahead?: Shown[];
  /** What to say if nothing differs. */
  same: string | undefined;
}

/** The changes, with the way to what the list can't show: the source, or both files. */
export function ContentChangesView({ object, changes, source, toOpen, ahead = [], same }: Props): ReactElement {
  const { run, busy } = useOperation();
  const styles = useStyles();
  const all = [...ahead, ...changes];
  return (
    <>
      {all.length > 0 ? <Differences differences={all} /> : same && <Empty>{same}</Empty>}
      <SourceDisclosure changes={source} />
      {toOpen && (
        <Row className={styles.buttons}>
          {toOpen.map(({ version, size }, at) => (
            <Button
              key={at}
              size="small"
              disabledFocusable={busy}
              onClick={() =>
                run((context) => (version ? openVersion(context, object, version) : openCurrent(context, object)))
              }
            >
              {t('changes.open', { version: version ? formatVersion(version) : object.version })}
              {size !== undefined && ` (${formatSize(size)})`}
            </Button>
          ))}
        </Row>
      )}
    </>
  );
}
