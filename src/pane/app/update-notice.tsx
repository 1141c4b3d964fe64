import { Button } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Banner } from '../ui/banner';
import { Row } from '../ui/layout';
import { t } from '../i18n';
import { useOperation } from '../state/operation';
import { loadConfig } from '../state/session/login';
import { useSession } from '../state/session/session';

const LOOK_EVERY_MS = 5 * 60_000;

/** It never reloads by itself: the user may be in the middle of something. */
export function UpdateNotice(): ReactNode {
  const { busy } = useOperation();
  const own = document.querySelector<HTMLMetaElement>('meta[name=release]')?.content;
  const { release } = useQuery({
    queryKey: ['config'],
    queryFn: loadConfig,
    initialData: useSession().config,
    staleTime: 1000,
    refetchOnMount: false,
    refetchInterval: LOOK_EVERY_MS,
    meta: { lasting: true },
  }).data;
  if (!release || release === own) return undefined;
  return (
    <Banner intent="info">
      {t('update.text')}
      <Row>
        <Button size="small" disabledFocusable={busy} onClick={() => location.reload()}>
          {t('errors.reload')}
        </Button>
      </Row>
    </Banner>
  );
}
