import { Button } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { changeProperties, type Property, readProperties, whyUnsaveable } from '../../../editing/entry/organise';
import type { ObjectSummary } from '../../../editing/entry/server';
import { Banner } from '../../ui/banner';
import { Differences } from '../../parts/changes/differences';
import { Quiet, Row, Stack } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { Links } from './links';
import { asDifferences } from '../../parts/changes/property-changes';
import { propertyLabel, usePropertyDraft } from '../../state/property-draft';
import { PropertyField } from './property-field';

export default function PropertiesTab({ object }: { object: ObjectSummary }): ReactElement {
  const { wcm } = useSession();
  const query = useQuery({
    queryKey: ['properties', object.oid],
    queryFn: () => readProperties(wcm, object),
    staleTime: 0,
  });
  return (
    <Stack roomy>
      {/* A check-in clears the draft, and raises the version or changes the state. */}
      <Loaded query={query}>
        {(properties) => (
          <PropertyForm key={`${object.version}${object.state ?? ''}`} object={object} properties={properties} />
        )}
      </Loaded>
      <Links object={object} />
    </Stack>
  );
}

function PropertyForm({ object, properties }: { object: ObjectSummary; properties: Property[] }): ReactElement {
  const { run, busy } = useOperation();
  const { offers } = useSession();
  const { draft, update, clear } = usePropertyDraft(object.oid);
  // The outbox may have saved some of them.
  const changes = draft.changes.filter(({ key, value }) => properties.find((it) => it.key === key)?.value !== value);
  const isMine = object.holder === 'me';
  const editable = offers('change') && (isMine || object.actions.includes('change'));
  const changeOf = (key: string): (typeof changes)[number] | undefined => changes.find((change) => change.key === key);
  const edit = (property: Property, value: string): void => {
    const others = changes.filter(({ key }) => key !== property.key);
    update({
      changes:
        value === property.value
          ? others
          : [
              ...others,
              {
                ...property,
                value,
                label: propertyLabel(property.key),
                from: changeOf(property.key)?.from ?? property.value,
              },
            ],
    });
  };
  const canSave = changes.length > 0 && !whyUnsaveable(changes);
  return (
    <Stack>
      {isMine && <Banner intent="info">{t('properties.withCheckIn')}</Banner>}
      {!editable && <Quiet>{t('properties.readOnly')}</Quiet>}
      {!editable && changes.length > 0 && (
        <Banner intent="warning">
          {t('properties.unsaved')}
          <Differences differences={asDifferences(changes)} />
        </Banner>
      )}
      {properties.map((property) => (
        <PropertyField
          key={property.key}
          property={(editable ? changeOf(property.key) : undefined) ?? property}
          readOnly={!editable}
          onChange={(value) => edit(property, value)}
        />
      ))}
      <Row>
        {editable && !isMine && (
          <Button
            disabledFocusable={busy || !canSave}
            onClick={() => run((context) => changeProperties(context, object, changes), clear)}
          >
            {t('properties.save')}
          </Button>
        )}
        {changes.length > 0 && (
          <Button appearance="subtle" onClick={clear}>
            {t('properties.revert')}
          </Button>
        )}
      </Row>
    </Stack>
  );
}
