import type { ReactElement } from 'react';
import { formatOfType, type ObjectSummary, stampOf, viewableOf, withContent } from '../../../editing/entry/server';
import { Address } from '../../ui/address';
import { Disclosure } from '../../ui/disclosure';
import { Empty, Row, Stack } from '../../ui/layout';
import { lazy } from '../../ui/lazy';
import { OnDemand } from '../messages/loaded';
import { t } from '../../i18n';
import { usePublication } from '../../state/queries/use-publication';
import { LiveLink } from './live-link';
import { PreviewFrame } from './preview-frame';

const MarkedPreview = lazy(() => import('./marked-preview'));

/** Anything larger is fetched only if the user asks. */
const SHOWN_UNASKED_BYTES = 2 * 1024 * 1024;

export function ObjectPreview({ object }: { object: ObjectSummary }): ReactElement {
  const { oid, url, type, contentSize } = object;
  const isLive = usePublication(object).data?.live !== undefined;
  const isOpaque = formatOfType(type) === 'file' && !/^image\/|msword/.test(type.mimeType ?? '') && contentSize > 0;
  const isReviewed = object.state === 'submitted' && formatOfType(type) !== 'file';
  const frame = isReviewed ? (
    <OnDemand>
      <MarkedPreview object={object} />
    </OnDemand>
  ) : (
    <PreviewFrame
      identity={[oid, stampOf(object)]}
      load={async (context) => viewableOf(context, await withContent(context, object))}
    />
  );
  const asked = <Disclosure summary={t('preview.show')}>{frame}</Disclosure>;
  const shown = contentSize > SHOWN_UNASKED_BYTES ? asked : frame;
  return (
    <Stack tight role="region" aria-label={t('preview.title')}>
      <Row>{url && <Address url={url}>{t('properties.generatedPage')}</Address>}</Row>
      {isOpaque || contentSize < 0 ? <Empty>{t(isOpaque ? 'preview.other' : 'preview.empty')}</Empty> : shown}
      {(isLive || object.state === 'released') && (
        <Row style={{ minHeight: '20px' }}>{isLive && <LiveLink url={url} />}</Row>
      )}
    </Stack>
  );
}
