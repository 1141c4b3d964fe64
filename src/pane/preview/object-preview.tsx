import type { ReactElement } from 'react';
import { formatOfType } from '../../editing/server/content-format';
import { type ObjectSummary, stampOf } from '../../editing/server/objects';
import { withContent } from '../../editing/server/server-copy';
import { viewableOf } from '../../editing/server/viewable';
import { Address } from '../common/address';
import { Disclosure } from '../common/disclosure';
import { Empty, Row, SectionHeading, Stack } from '../common/layout';
import { t } from '../i18n';
import { LiveLink } from './live-link';
import { PreviewFrame } from './preview-frame';

/** Anything larger is fetched only if the user asks. */
const SHOWN_UNASKED_BYTES = 2 * 1024 * 1024;

export default function ObjectPreview({ object, folded }: { object: ObjectSummary; folded: boolean }): ReactElement {
  const { oid, url, type, contentSize, state } = object;
  const isOpaque = formatOfType(type) === 'file' && !/^image\/|msword/.test(type.mimeType ?? '') && contentSize > 0;
  const frame = (
    <PreviewFrame
      identity={[oid, stampOf(object)]}
      load={async (context) => viewableOf(context, await withContent(context, object))}
    />
  );
  const asked = <Disclosure summary={t('preview.show')}>{frame}</Disclosure>;
  return (
    <Stack tight role="region" aria-label={t('preview.title')}>
      <Row style={{ justifyContent: 'space-between', rowGap: 0 }}>
        <SectionHeading>{t('preview.title')}</SectionHeading>
        {url && <Address url={url}>{t('properties.generatedPage')}</Address>}
      </Row>
      {isOpaque ? <Empty>{t('preview.other')}</Empty> : folded || contentSize > SHOWN_UNASKED_BYTES ? asked : frame}
      {state === 'released' && <LiveLink url={url} />}
    </Stack>
  );
}
