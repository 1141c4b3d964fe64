import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { liveAddress } from '../../../editing/entry/server';
import { Address } from '../../ui/address';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';

export function LiveLink({ url, orGenerated }: { url: string | undefined; orGenerated?: boolean }): ReactNode {
  const { wcm, website } = useSession();
  const { liveUrl, rootOid } = website;
  const root = useQuery({
    queryKey: ['rootUrl'],
    queryFn: async () => (await wcm.get({ oid: rootOid, attributeKeys: ['URL'] })).URL,
    enabled: liveUrl !== undefined,
    staleTime: Infinity,
    meta: { lasting: true },
  }).data;
  if (!url || !URL.canParse(url)) return undefined;
  if (!liveUrl) return orGenerated && <Address url={url}>{t('properties.generatedPage')}</Address>;
  const address = liveAddress(url, root, liveUrl);
  return address && <Address url={address}>{t('preview.livePage')}</Address>;
}
