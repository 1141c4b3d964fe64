import {
  Breadcrumb,
  BreadcrumbButton,
  BreadcrumbDivider,
  BreadcrumbItem,
  makeStyles,
} from '@fluentui/react-components';
import { Fragment, type ReactElement, useState } from 'react';
import { t } from '../../i18n';
import type { Topic } from '../../../editing/entry/server';

const useStyles = makeStyles({
  list: { flexWrap: 'wrap' },
  button: { height: 'auto', minHeight: '24px', textAlign: 'start', textWrap: 'wrap' },
});

export function TopicPath({ path, onChoose }: { path: Topic[]; onChoose: (oid: string) => void }): ReactElement {
  const styles = useStyles();
  const here = path.at(-1)?.oid;
  const [unfoldedAt, setUnfoldedAt] = useState<string>();
  const isFolded = path.length > 4 && unfoldedAt !== here;
  const shown = isFolded ? [...path.slice(0, 2), ...path.slice(-2)] : path;
  return (
    <Breadcrumb aria-label={t('find.path')} size="small" list={{ className: styles.list }}>
      {shown.map(({ oid, title }, index) => {
        // The gap is the button of the first topic that it hides, so the focus stays when it unfolds.
        const isGap = isFolded && index === 1;
        return (
          <Fragment key={oid}>
            {index > 0 && <BreadcrumbDivider />}
            <BreadcrumbItem>
              <BreadcrumbButton
                as="button"
                type="button"
                className={styles.button}
                current={oid === here}
                aria-label={isGap ? t('finding.wholePath') : undefined}
                onClick={() => (isGap ? setUnfoldedAt(here) : onChoose(oid))}
              >
                {isGap ? '…' : title}
              </BreadcrumbButton>
            </BreadcrumbItem>
          </Fragment>
        );
      })}
    </Breadcrumb>
  );
}
