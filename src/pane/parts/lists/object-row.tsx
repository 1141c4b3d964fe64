import {
  Document20Regular,
  DocumentPdf20Regular,
  DocumentText20Regular,
  Folder20Regular,
  Globe20Regular,
  Image20Regular,
} from '@fluentui/react-icons';
import { type ReactElement, type ReactNode, useContext } from 'react';
import type { ObjectSummary } from '../../../editing/entry/server';
import { statusOf } from '../../../editing/entry/status';
import type { ObjectType } from '../../../wcm';
import { Quiet, Row } from '../../ui/layout';
import { StateBadge } from '../status/state-badge';
import { formatDate, t } from '../../i18n';
import { useSession } from '../../state/session/session';
import { NavigationContext } from '../../state/navigation';
import { inWords } from '../status/statements';
import { ListRow } from '../../ui/list-row';
import { pathTo, shortPath, useTopics } from '../../state/queries/topics';

function iconFor({ topic, mimeType }: ObjectType): ReactElement {
  if (topic) return <Folder20Regular />;
  if (mimeType?.includes('html')) return <Globe20Regular />;
  if (mimeType?.includes('pdf')) return <DocumentPdf20Regular />;
  if (mimeType?.startsWith('image/')) return <Image20Regular />;
  return mimeType?.includes('word') ? <DocumentText20Regular /> : <Document20Regular />;
}

interface Props {
  object: ObjectSummary;
  /** In place of showing the object. */
  onOpen?: () => void;
  /** In place of its type's icon. */
  icon?: ReactElement;
  /** Without it, the row of the open object is marked. */
  isCurrent?: boolean;
  /** In place of the date. */
  byline?: string;
  trailing?: ReactNode;
  below?: ReactNode;
  children?: ReactNode;
}

export function ObjectRow({ object, onOpen, icon, isCurrent, byline, trailing, below, children }: Props): ReactElement {
  const path = pathTo(useTopics().data, object.topic).map(({ title }) => title);
  const { oid, open } = useContext(NavigationContext);
  const { live, dates } = statusOf({ object, now: useSession().wcm.serverTime() });
  const dated = [...live, ...dates].filter(({ date }) => date);
  return (
    <ListRow
      icon={icon ?? iconFor(object.type)}
      isCurrent={isCurrent ?? (!onOpen && oid === object.oid)}
      title={object.title}
      onOpen={onOpen ?? (() => open(object.oid))}
      trailing={trailing}
      below={below}
    >
      {path.length > 0 && <Quiet>{t('find.inTopic', { path: shortPath(path) })}</Quiet>}
      <Row>
        <StateBadge object={object} />
        <Quiet>{byline ?? (object.holder === 'other' ? object.modifiedBy : formatDate(object.modifiedDate))}</Quiet>
      </Row>
      {dated.length > 0 && <Quiet>{inWords(dated)}</Quiet>}
      {children}
    </ListRow>
  );
}
