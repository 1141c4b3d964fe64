import { Button, Text } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useState } from 'react';
import { queueCheckIn } from '../../../editing/entry/check-in';
import { fromFieldText } from '../../../editing/entry/server';
import type { Binding } from '../../../editing/entry/context';
import { FormDialog } from '../../ui/form-dialog';
import { Row, Section, Stack } from '../../ui/layout';
import { LinesField, TextField } from '../../parts/forms/text-fields';
import { t } from '../../i18n';
import { readFile, useFileChoice } from '../../parts/forms/file-choice';
import { FileField } from '../../parts/forms/file-field';
import { useOpenBinding } from '../../state/queries/object-queries';
import { EMPTY_STAGING } from '../../parts/forms/staging-fields';
import { useOperation } from '../../state/operation';
import { useSession } from '../../state/session/session';
import { useDraft } from '../../state/session/use-draft';
import { useCarriedOver } from '../../parts/status/carried-over';

type Action = 'checkIn' | 'checkInAndSubmit';

interface Props {
  binding: Binding;
  inDocument: boolean;
}

function QueueDialog({
  binding,
  inDocument,
  action,
  onClose,
}: Props & { action: Action; onClose: () => void }): ReactElement {
  const { run } = useOperation();
  const { draft, update, clear } = useDraft(`checkIn/${binding.oid}`, EMPTY_STAGING);
  const choice = useFileChoice();
  const andSubmit = action === 'checkInAndSubmit';
  const carried = useCarriedOver(binding.oid, { binding, fileName: choice.file?.name }, andSubmit);
  const [openedAt] = useState(() => new Date());
  const date = fromFieldText(draft.releaseDate);
  const isDateValid = !andSubmit || draft.releaseDate === '' || (date !== undefined && date > openedAt);
  const { remark } = draft;
  const options = { remark, ...carried.options, submit: andSubmit ? { remark, pendingReleaseDate: date } : undefined };
  return (
    <FormDialog
      title={t(`actions.${action}`)}
      confirm={t(`actions.${action}`)}
      canConfirm={isDateValid && (inDocument || choice.file !== undefined)}
      isReady={choice.isReadable}
      onConfirm={() =>
        run(async (context) => queueCheckIn(context, binding, { ...options, file: await readFile(choice.file) }), clear)
      }
      onClose={onClose}
    >
      <Text>{t('outbox.queueText', { title: binding.title })}</Text>
      {!inDocument && <FileField choice={choice} checkedOutAt={binding.since} />}
      <LinesField label={t('common.remark')} value={remark} onChange={(typed) => update({ remark: typed })} />
      {carried.fields}
      {andSubmit && (
        <TextField
          type="datetime-local"
          label={t('staging.releaseDate')}
          hint={t('outbox.queueDateHint')}
          problem={!isDateValid && t('staging.pastDate')}
          value={draft.releaseDate}
          onChange={(releaseDate) => update({ releaseDate })}
        />
      )}
    </FormDialog>
  );
}

function CheckOut(props: Props): ReactElement {
  const { busy } = useOperation();
  const [action, setAction] = useState<Action>();
  return (
    <Stack tight>
      <Text weight="semibold">{props.binding.title}</Text>
      <Row>
        {(['checkIn', 'checkInAndSubmit'] as const).map((name) => (
          <Button key={name} size="small" disabledFocusable={busy} onClick={() => setAction(name)}>
            {t(`actions.${name}`)}
          </Button>
        ))}
      </Row>
      {action && <QueueDialog {...props} action={action} onClose={() => setAction(undefined)} />}
    </Stack>
  );
}

/** The check-outs that this document and this browser know of, each with a way into the outbox. */
export function OfflineCheckOuts(): ReactNode {
  const { files, website } = useSession();
  const ofDocument = useOpenBinding().data;
  const downloads = files
    .readDownloadHistory()
    .downloads.filter(({ binding, current }) => current && binding.checkedOut);
  const checkOuts = [
    ...(ofDocument?.website === website.name ? [{ binding: ofDocument, inDocument: true }] : []),
    ...new Map(downloads.map(({ binding }) => [binding.oid, { binding, inDocument: false }])).values(),
  ].filter(({ binding, inDocument }) => inDocument || binding.oid !== ofDocument?.oid);
  return (
    checkOuts.length > 0 && (
      <Section heading={t('outbox.yourCheckOuts')}>
        {checkOuts.map((checkOut) => (
          <CheckOut key={checkOut.binding.oid} {...checkOut} />
        ))}
      </Section>
    )
  );
}
