import { makeStyles, Spinner, tokens } from '@fluentui/react-components';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { type EditingContext, unattended } from '../../../editing/entry/context';
import type { Viewable } from '../../../editing/entry/server';
import { Empty } from '../../ui/layout';
import { Loaded } from '../messages/loaded';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';

const useStyles = makeStyles({
  frame: {
    boxSizing: 'border-box',
    width: '100%',
    height: '240px',
    '@media (min-width: 900px)': { height: '400px' },
    resize: 'vertical',
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

interface Props {
  /** Changes whenever the content does. */
  identity: unknown[];
  load: (context: EditingContext) => Promise<Viewable>;
  /** What differs from this content is marked. */
  loadBaseline?: Props['load'];
  /** It is not known yet what to load. */
  waits?: boolean;
}

export function PreviewFrame({ identity, load, loadBaseline, waits }: Props): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const query = useQuery({
    queryKey: ['frame', ...identity],
    async queryFn() {
      const context = unattended(session);
      const [content, baseline, { safePage }] = await Promise.all([
        load(context),
        loadBaseline?.(context).catch((): Viewable => ({ kind: 'other' })),
        import('./safe-page'),
      ]);
      return { kind: content.kind, page: await safePage(content, baseline) };
    },
    enabled: !waits,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
    meta: { lasting: true },
  });
  // As large as the frame will be, so that nothing moves under the pointer.
  if (query.isPending) return <Spinner className={styles.frame} size="tiny" label={t('common.loading')} />;
  return (
    <Loaded query={query}>
      {({ kind, page }) =>
        kind === 'empty' || kind === 'other' ? (
          <Empty>{t(`preview.${kind}`)}</Empty>
        ) : (
          <iframe className={styles.frame} title={t('preview.title')} sandbox="" srcDoc={page} />
        )
      }
    </Loaded>
  );
}
