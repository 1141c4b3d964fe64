import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type ObjectSummary, stampOf } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { lazy } from '../../ui/lazy';
import { Quiet, Row, Stack } from '../../ui/layout';
import { OnDemand } from '../../parts/messages/loaded';
import type { ObjectPages } from '../../state/queries/object-pages';
import { ObjectRow } from '../../parts/lists/object-row';
import { PagedList } from '../../parts/lists/paged-list';
import { t } from '../../i18n';

const SelectionBar = lazy(() => import(/* webpackChunkName: "selection" */ './selection-bar'));
const SelectionBox = lazy(() => import(/* webpackChunkName: "selection" */ '../../ui/selection-box'));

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
  /** One more line in each row. */
  note?: (object: ObjectSummary) => string;
  byline?: (object: ObjectSummary) => string;
  below?: (object: ObjectSummary) => ReactNode;
}

/** A list in which several objects can be chosen for one staging action. The choice lasts across its pages. */
export function SelectableList({ below, byline, note, identity, ...list }: Props): ReactElement {
  const styles = useStyles();
  const [choice, setChoice] = useState<{ identity?: string; objects?: ObjectSummary[] }>({});
  const setChosen = (objects: ObjectSummary[] | undefined): void => setChoice({ identity, objects });
  const shown = list.pages.page.data?.objects ?? [];
  const ticked = choice.identity === identity ? choice.objects : undefined;
  // A tick is for the version that the user saw.
  const changed = ticked?.filter((it) => shown.some((now) => now.oid === it.oid && stampOf(now) !== stampOf(it))) ?? [];
  const chosen = ticked?.filter((it) => !changed.includes(it));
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
      {changed.length > 0 && (
        <Banner intent="warning">
          {t('staging.unticked', { list: changed.map(({ title }) => title).join(', ') })}
        </Banner>
      )}
      <PagedList
        {...list}
        row={(object) => (
          <ObjectRow object={object} byline={byline?.(object)} trailing={box(object)} below={below?.(object)}>
            {note && <Quiet>{note(object)}</Quiet>}
          </ObjectRow>
        )}
      />
    </Stack>
  );
}
