import { Button, Text } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { displayName, type ObjectSummary } from '../../../editing/entry/server';
import { Loaded } from '../messages/loaded';
import { useLastEntry, useLog } from '../../state/queries/use-log';
import { t } from '../../i18n';

function Remark({ oid }: { oid: string }): ReactElement {
  const rejection = useLastEntry(oid, ['reject']);
  return (
    <Loaded query={useLog(oid)}>
      {(log) => {
        const entry = rejection ?? log[0];
        return (
          <Text style={{ whiteSpace: 'pre-wrap' }}>
            {t(entry?.remark ? 'work.remarkBy' : 'work.noRemarkBy', {
              who: displayName(entry?.user),
              remark: entry?.remark,
            })}
          </Text>
        );
      }}
    </Loaded>
  );
}

export function RejectionRemark({ object, atOnce }: { object: ObjectSummary; atOnce: boolean }): ReactElement {
  const [asked, setAsked] = useState(false);
  if (atOnce || asked) return <Remark oid={object.oid} />;
  return (
    <Button size="small" onClick={() => setAsked(true)}>
      {t('work.showRemark')}
    </Button>
  );
}
