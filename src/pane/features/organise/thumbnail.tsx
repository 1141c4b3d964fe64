import { makeStyles, tokens } from '@fluentui/react-components';
import { Image20Regular } from '@fluentui/react-icons';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useRef, useState } from 'react';
import { type ObjectSummary, stampOf } from '../../../editing/entry/server';
import { useSession } from '../../state/session/session';
import { pictureUrl } from '../../ui/data-url';
import { useInView } from '../../ui/use-in-view';

/** The server makes no thumbnails, so each one costs the whole picture. */
const MAX_BYTES = 2 * 1024 * 1024;

const useStyles = makeStyles({
  frame: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'center',
    width: '64px',
    height: '48px',
    borderRadius: tokens.borderRadiusSmall,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  picture: { maxWidth: '100%', maxHeight: '100%' },
});

export function Thumbnail({ object }: { object: ObjectSummary }): ReactElement {
  const styles = useStyles();
  const { wcm } = useSession();
  const frame = useRef<HTMLSpanElement>(null);
  const [wasSeen, setSeen] = useState(false);
  const [broken, setBroken] = useState<string>();
  useInView(frame, wasSeen ? undefined : () => setSeen(true));
  const { data } = useQuery({
    queryKey: ['thumbnail', object.oid, stampOf(object)],
    queryFn: async () => pictureUrl(await wcm.getContent({ oid: object.oid })),
    enabled: wasSeen && object.contentSize > 0 && object.contentSize <= MAX_BYTES,
    staleTime: Infinity,
    gcTime: 60_000,
    meta: { lasting: true },
  });
  return (
    <span ref={frame} className={styles.frame}>
      {data && data !== broken ? (
        <img className={styles.picture} src={data} alt="" onError={() => setBroken(data)} />
      ) : (
        <Image20Regular />
      )}
    </span>
  );
}
