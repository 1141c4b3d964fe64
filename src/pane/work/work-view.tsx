import type { ReactElement } from 'react';
import { Stack } from '../common/layout';
import { PagedList } from '../find/paged-list';
import { t } from '../i18n';
import { CheckedOutRow, useCheckedOutByMe } from './checked-out';
import { RecoveryCopies } from './recovery-copies';
import { WorkSection } from './work-section';

export default function WorkView(): ReactElement {
  return (
    <Stack>
      <WorkSection heading={t('work.checkedOut')}>
        <PagedList
          pages={useCheckedOutByMe()}
          label={t('work.checkedOut')}
          empty={t('work.noneCheckedOut')}
          row={(object) => <CheckedOutRow object={object} />}
        />
      </WorkSection>
      <WorkSection heading={t('work.recovery')}>
        <RecoveryCopies />
      </WorkSection>
    </Stack>
  );
}
