import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { ObjectSummary } from '../../editing/server/objects';
import { lazy } from '../common/lazy';
import { Row, Stack } from '../common/layout';
import { OnDemand } from '../common/loaded';
import type { ObjectPages } from '../find/object-pages';
import { ObjectRow } from '../find/object-row';
import { PagedList } from '../find/paged-list';
import { t } from '../i18n';

const SelectionBar = lazy(() => import(/* webpackChunkName: "selection" */ './selection-bar'));
const SelectionBox = lazy(() => import(/* webpackChunkName: "selection" */ './selection-box'));

const useStyles = makeStyles({
  start: { justifyContent: 'flex-end' },
  button: { color: tokens.colorBrandForegroundLink, fontWeight: tokens.fontWeightRegular },
});

interface Props {
  pages: ObjectPages;
  /** The choice ends when this changes. */
  identity?: string;
  label: string;
  empty: string | undefined;
  below?: (object: ObjectSummary) => ReactNode;
}

/** A list in which several objects can be chosen for one staging action. The choice lasts across its pages. */
export function SelectableList({ below, identity, ...list }: Props): ReactElement {
  const styles = useStyles();
  const [choice, setChoice] = useState<{ identity?: string; objects?: ObjectSummary[] }>({});
  const chosen = choice.identity === identity ? choice.objects : undefined;
  const setChosen = (objects: ObjectSummary[] | undefined): void => setChoice({ identity, objects });
  const shown = list.pages.page.data?.objects ?? [];
  const toggle = (object: ObjectSummary): void =>
    setChosen(
      chosen?.some(({ oid }) => oid === object.oid)
        ? chosen.filter(({ oid }) => oid !== object.oid)
        : [...(chosen ?? []), object],
    );
  const box = (object: ObjectSummary): ReactNode =>
    chosen && (
      <OnDemand quiet>
        <SelectionBox
          title={object.title}
          checked={chosen.some(({ oid }) => oid === object.oid)}
          onToggle={() => toggle(object)}
        />
      </OnDemand>
    );
  return (
    <Stack tight>
      {(chosen ?? shown.length > 1) && (
        <Row className={styles.start}>
          <Button
            size="small"
            appearance="transparent"
            className={styles.button}
            onClick={() => setChosen(chosen ? undefined : [])}
          >
            {t(chosen ? 'review.endSelection' : 'review.select')}
          </Button>
        </Row>
      )}
      <OnDemand quiet>{chosen && <SelectionBar chosen={chosen} shown={shown} onChange={setChosen} />}</OnDemand>
      <PagedList
        {...list}
        row={(object) => <ObjectRow object={object} trailing={box(object)} below={below?.(object)} />}
      />
    </Stack>
  );
}
