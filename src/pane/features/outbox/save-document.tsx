import { Button, Text } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { fileNameFor } from '../../../editing/entry/document';
import { Row } from '../../ui/layout';
import { t } from '../../i18n';
import { useOperation } from '../../state/operation';

/** A browser's storage is a weak place for the only copy. */
export default function SaveDocument({ title }: { title: string }): ReactElement {
  const { run } = useOperation();
  const name = fileNameFor({ title, oid: 'document' }, 'docx').replace(/\.docx$/, '');
  const save = (): void =>
    run(async ({ word }) => {
      await word?.save?.(name);
      return true;
    });
  return (
    <>
      <Text>{t('outbox.saveToo')}</Text>
      <Row>
        <Button size="small" onClick={save}>
          {t('outbox.save')}
        </Button>
      </Row>
    </>
  );
}
