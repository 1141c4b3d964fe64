import { Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Notice } from '../../../editing/entry/context';
import SaveDocument from '../../features/outbox/save-document';
import { t } from '../../i18n';
import { describeError } from '../../parts/messages/describe-error';
import { LiveLink } from '../../parts/preview/live-link';
import { inWords } from '../../parts/status/statements';
import { Disclosure } from '../../ui/disclosure';
import { leavesByItself, type Summary, sumUp } from './summing-up';
import { useLeaving } from './use-leaving';

function textOf({ code, title, detail, error, features = [], statements = [] }: Notice): string {
  if (code === 'live') return code;
  const list = features.map((feature) => t(`features.${feature}`)).join(', ');
  const what = t(`notices.${code}`, { title, list, detail: error ? describeError(error).message : detail });
  return `${what} ${inWords(statements)}`.trim();
}

function Summed({ code, each, later }: Summary): ReactElement {
  const line = [t(`summary.${code}`, { count: each.length }), later > 0 && t('summary.later', { count: later })];
  return (
    <Disclosure summary={<Text>{line.filter(Boolean).join(' ')}</Text>}>
      {each.map((notice, index) => (
        <Text key={index} block size={200}>
          {textOf(notice)}
        </Text>
      ))}
    </Disclosure>
  );
}

/** With its key, which is the same for a notice that came twice. */
function keyed(line: Notice | Summary): [string, ReactElement] {
  if ('each' in line) return [line.code, <Summed key={line.code} {...line} />];
  const text = textOf(line);
  const key = `${line.about ?? ''} ${text}`;
  return [
    key,
    line.code === 'live' ? <LiveLink key={key} url={line.detail} orGenerated /> : <Text key={key}>{text}</Text>,
  ];
}

interface Props {
  notices: Notice[];
  /** Set where the message may leave by itself. */
  onLeave?: () => void;
}

export default function NoticeLines({ notices, onLeave }: Props): ReactElement {
  useLeaving(notices, leavesByItself(notices) ? onLeave : undefined);
  const toSave = notices.find(({ isDocument }) => isDocument);
  return (
    <>
      {[...new Map(sumUp(notices).map(keyed)).values()]}
      {toSave && <SaveDocument title={toSave.title ?? ''} />}
    </>
  );
}
