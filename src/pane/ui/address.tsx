import { Link, Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';

/** Only a web address becomes a link: any other could run in the pane. */
export function Address({ url, children }: { url: string; children: string }): ReactElement {
  return /^https?:\/\//i.test(url) ? (
    <Link inline href={url} target="_blank" rel="noreferrer">
      {children}
    </Link>
  ) : (
    <Text>{url}</Text>
  );
}
