import { Button, makeStyles, Text, tokens } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { reviewQueue } from '../../../editing/entry/review';
import type { ObjectSummary } from '../../../editing/entry/server';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { Quiet, Row, Stack } from '../../ui/layout';
import StagingDialog from './staging-dialog';
import { useGoOn, useRound } from './use-round';

/** A deletion has a key of its own, so that the habit of releasing destroys nothing. */
const KEYS = { release: 'R', destroy: 'D', reject: 'X', skip: 'S' } as const;
const VERDICTS = ['release', 'destroy', 'reject'] as const;
type Verdict = (typeof VERDICTS)[number];

const useStyles = makeStyles({
  desk: { borderRadius: tokens.borderRadiusMedium, outlineOffset: '8px', outlineColor: tokens.colorNeutralStroke1 },
  keys: { rowGap: 0 },
  key: {
    padding: `0 ${tokens.spacingHorizontalXS}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    font: 'inherit',
  },
});

/** Where the focus is left when an object opens. Anywhere else, the user is doing something. */
function isFocusIdle(): boolean {
  return document.activeElement?.matches('body, [role=status], main h2, [data-row], [hidden] *') ?? true;
}

function isShortcut({ target, currentTarget, nativeEvent: key }: KeyboardEvent): boolean {
  // React also hands on the keys of dialogs, which lie elsewhere in the page.
  if (!(target instanceof Element) || !currentTarget.contains(target)) return false;
  const isTyping = key.isComposing || target.matches('textarea, select, input:not([type=radio], [type=checkbox])');
  return !isTyping && !key.repeat && !key.ctrlKey && !key.metaKey && !key.altKey;
}

/** The place in the queue, Skip and the keys, around what the reviewer has to read. A key only opens its action's dialog. */
export function ReviewDesk({ object, children }: { object: ObjectSummary; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const { run, busy } = useOperation();
  const goOn = useGoOn();
  const [verdict, setVerdict] = useState<Verdict>();
  const queue = useQuery({ queryKey: ['objects', 'reviewQueue'], queryFn: () => reviewQueue(session), staleTime: 0 });
  const place = useRound().placeOf(object, queue.data?.objects ?? []);
  const desk = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isFocusIdle()) desk.current?.focus({ preventScroll: true });
  }, []);
  const offered = [...VERDICTS.filter((name) => object.actions.includes(name)), 'skip' as const];
  const skip = (): void => run((context) => goOn(context, object, 'skipped').then(() => true));
  function onKeyDown(event: KeyboardEvent): void {
    const name = offered.find((it) => KEYS[it] === event.key.toUpperCase());
    if (!name || busy || !isShortcut(event)) return;
    event.preventDefault();
    if (name === 'skip') skip();
    else setVerdict(name);
  }
  return (
    <Stack
      ref={desk}
      role="group"
      aria-label={t('desk.label', { title: object.title })}
      aria-keyshortcuts={offered.map((name) => KEYS[name]).join(' ')}
      tabIndex={-1}
      className={styles.desk}
      onKeyDown={onKeyDown}
    >
      <Stack tight>
        <Row spread>
          <Text weight="semibold">{place && t(queue.data?.hasMore ? 'desk.placeOfMore' : 'desk.place', place)}</Text>
          <Button size="small" disabledFocusable={busy} onClick={skip}>
            {t('desk.skip')}
          </Button>
        </Row>
        <Row className={styles.keys}>
          {offered.map((name) => (
            <Quiet key={name}>
              <kbd className={styles.key}>{KEYS[name]}</kbd> {t(name === 'skip' ? 'desk.skip' : `actions.${name}`)}
            </Quiet>
          ))}
          <Quiet>
            <kbd className={styles.key}>{t('desk.confirmKey')}</kbd> {t('desk.confirm')}
          </Quiet>
        </Row>
      </Stack>
      {children}
      {verdict && <StagingDialog action={verdict} objects={[object]} onClose={() => setVerdict(undefined)} />}
    </Stack>
  );
}
