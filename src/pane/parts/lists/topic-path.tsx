import {
  Breadcrumb,
  BreadcrumbButton,
  BreadcrumbDivider,
  BreadcrumbItem,
  makeStyles,
} from '@fluentui/react-components';
import { Fragment, type ReactElement } from 'react';
import { t } from '../../i18n';
import type { Topic } from '../../../editing/entry/server';

const useStyles = makeStyles({
  list: { flexWrap: 'wrap' },
  button: { height: 'auto', minHeight: '24px', textAlign: 'start', textWrap: 'wrap' },
});

export function TopicPath({ path, onChoose }: { path: Topic[]; onChoose: (oid: string) => void }): ReactElement {
  const styles = useStyles();
  return (
    <Breadcrumb aria-label={t('find.path')} size="small" list={{ className: styles.list }}>
      {path.map(({ oid, title }, index) => (
        <Fragment key={oid}>
          {index > 0 && <BreadcrumbDivider />}
          <BreadcrumbItem>
            <BreadcrumbButton
              as="button"
              type="button"
              className={styles.button}
              current={index === path.length - 1}
              onClick={() => onChoose(oid)}
            >
              {title}
            </BreadcrumbButton>
          </BreadcrumbItem>
        </Fragment>
      ))}
    </Breadcrumb>
  );
}
