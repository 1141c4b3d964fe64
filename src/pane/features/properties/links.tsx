import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { type ObjectSummary, readPageOf } from '../../../editing/entry/server';
import { Address } from '../../ui/address';
import { Section, Stack } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { usePages } from '../../state/queries/object-pages';
import { PagedList } from '../../parts/lists/paged-list';
import { t } from '../../i18n';
import { useSession } from '../../state/session/session';

function LinkedObjects({
  heading,
  oids,
  addresses = [],
}: {
  heading: string;
  oids: string[];
  addresses?: string[];
}): ReactElement {
  const session = useSession();
  const pages = usePages(`linked/${oids.join()}`, (start) => readPageOf(session, [...new Set(oids)], start));
  return (
    <Section heading={heading}>
      <PagedList pages={pages} label={heading} empty={addresses.length > 0 ? undefined : t('properties.noLinks')} />
      {[...new Set(addresses)].map((url) => (
        <Address key={url} url={url}>
          {url}
        </Address>
      ))}
    </Section>
  );
}

export function Links({ object: { oid } }: { object: ObjectSummary }): ReactElement {
  const { wcm, server } = useSession();
  const attributeKeys = ['linksTo', 'linkedFrom'] as const;
  const known = attributeKeys.every((key) => server.attributes.includes(key));
  const links = useQuery({ queryKey: ['links', oid], queryFn: () => wcm.get({ oid, attributeKeys }), enabled: known });
  return (
    <Stack roomy>
      {known && (
        <Loaded query={links}>
          {({ linksTo, linkedFrom }) => (
            <>
              <LinkedObjects
                heading={t('properties.linksOut')}
                oids={linksTo?.flatMap(({ objectId }) => objectId ?? []) ?? []}
                addresses={linksTo?.flatMap((link) => (link.objectId ? [] : (link.url ?? [])))}
              />
              <LinkedObjects heading={t('properties.linksIn')} oids={linkedFrom ?? []} />
            </>
          )}
        </Loaded>
      )}
    </Stack>
  );
}
