import { Button } from '@fluentui/react-components';
import { Delete16Regular, History20Regular } from '@fluentui/react-icons';
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { reopenCopy } from '../../../editing/entry/document';
import type { RecoveryCopy } from '../../../editing/entry/context';
import { FormDialog } from '../../ui/form-dialog';
import { PlainList, Quiet } from '../../ui/layout';
import { Loaded } from '../../parts/messages/loaded';
import { ListRow } from '../../ui/list-row';
import { formatDate, t } from '../../i18n';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';

export function RecoveryCopies(): ReactElement {
  const { recovery } = useSession();
  return (
    <Loaded query={useQuery({ queryKey: ['copies'], queryFn: () => recovery.list(), staleTime: 0 })}>
      {(copies) =>
        copies.length === 0 ? (
          <Quiet>{t('work.noCopies')}</Quiet>
        ) : (
          <PlainList label={t('work.recovery')}>
            {copies.map((copy) => (
              <CopyRow key={copy.id} copy={copy} />
            ))}
          </PlainList>
        )
      }
    </Loaded>
  );
}

function CopyRow({ copy }: { copy: RecoveryCopy }): ReactElement {
  const { run } = useOperation();
  const [deleting, setDeleting] = useState(false);
  const title = copy.title || t('work.untitled');
  const when = formatDate(copy.date);
  const remove = (): void => run(({ recovery }) => recovery.remove(copy.id).then(() => true));
  const deletion = (
    <>
      <Button
        appearance="subtle"
        icon={<Delete16Regular />}
        aria-label={t('work.remove')}
        title={t('work.remove')}
        onClick={() => setDeleting(true)}
      />
      {deleting && (
        <FormDialog
          title={t('work.removeTitle')}
          confirm={t('work.remove')}
          destroys
          onConfirm={remove}
          onClose={() => setDeleting(false)}
        >
          {t('work.removeText', { title, when })}
        </FormDialog>
      )}
    </>
  );
  return (
    <ListRow
      icon={<History20Regular />}
      title={title}
      onOpen={() => run((context) => reopenCopy(context, copy))}
      trailing={deletion}
    >
      <Quiet>{when}</Quiet>
      <Quiet>
        {t(`work.reasons.${copy.reason}`)} · {t(copy.delivered ? 'work.delivered' : 'work.undelivered')}
      </Quiet>
    </ListRow>
  );
}
